export default {
  deadTitle: "This link does not work",
  deadText:
    "It may have been cut short when it was copied, or replaced by a new one. Please ask the person who invited you for your link.",
  stranded:
    "This browser holds answers that were never sent. They will go when you open your new link here.",
};
