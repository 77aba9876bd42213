export default {
  notAnswered: "Not answered yet.",
  unfinished: "Enter three rising numbers.",
  addReason: "Add a reason",
  intro:
    "These have known answers, and may set how much your judgement counts. Please do not look them up. Give a best guess, and a low and a high that you are 90% sure the truth lies between.",
  low: "Low (5%)",
  best: "Best guess",
  high: "High (95%)",
};
