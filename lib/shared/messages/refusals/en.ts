export default {
  badLink: "This link does not work.",
};
