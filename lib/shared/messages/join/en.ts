export default {
  title: "Join a workshop",
  code: "Code",
  codeHint: "The {digits, number} digits on the screen, or from the facilitator.",
  name: "Your name",
  nameHint: "So that the facilitator knows who to admit.",
  ask: "Ask to join",
  shortCode: "A code has {digits, number} digits. Please check it on the screen.",
  badCode:
    "This code is wrong, or has expired. Check it on the screen, or ask the facilitator for a new one.",
  badName: "Please give your name, in up to {length, number} characters.",
  tooMany:
    "Too many wrong codes have been tried. Wait a minute, or scan the QR code, which works at once.",
  full: "Too many people are waiting. Please tell the facilitator.",
  unreachable: "The server could not be reached. Check your connection, and try again.",
  waitingTitle: "Waiting to be admitted",
  waitingText:
    "You have asked to join as <mark>{name}</mark>. This page goes on by itself once the facilitator admits you.",
  tag: "The facilitator may ask for this number",
  offline: "No connection. You keep your place, and this page keeps trying.",
  startAgain: "Start again",
  declinedTitle: "You were not admitted",
  declinedText: "If that is a mistake, speak to the facilitator and then start again.",
  goneTitle: "This request is no longer open",
  goneText:
    "The workshop may have ended. To join one, start again with the code that is on the screen now.",
  admittedTitle: "You have been admitted",
  goOn: "Go on as {name}",
};
