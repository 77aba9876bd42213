export default {
  badLink: "Dieser Link funktioniert nicht.",
};
