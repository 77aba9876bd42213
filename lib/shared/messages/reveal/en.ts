export default {
  voters:
    "{count, plural, one {# person} other {# people}} voted. Each circle counts the answers centred there.",
  earlier: "Vote {vote, number} is dashed.",
  movement: "Disagreement went from {before}% to {after}% of the scale.",
  late: "{count, plural, one {# late vote counts, but is} other {# late votes count, but are}} not drawn.",
  changed: "{count, plural, =0 {Nobody changed} other {# changed}}",
  noAnswers: "No answers",
  agreed: "Agreed: {value}",
  reasons: "Reasons",
};
