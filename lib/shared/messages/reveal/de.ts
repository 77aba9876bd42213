export default {
  voters:
    "{count, plural, one {# Person hat} other {# Personen haben}} abgestimmt. Jeder Kreis zählt die Antworten, deren Mitte dort liegt.",
  earlier: "Abstimmung {vote, number} ist gestrichelt.",
  movement: "Die Uneinigkeit lag bei {before} % und liegt nun bei {after} % der Skala.",
  late: "{count, plural, one {# verspätete Stimme zählt, wird} other {# verspätete Stimmen zählen, werden}} aber nicht dargestellt.",
  changed:
    "{count, plural, =0 {Keine Antwort geändert} one {# Antwort geändert} other {# Antworten geändert}}",
  noAnswers: "Keine Antworten",
  agreed: "Vereinbart: {value}",
  reasons: "Begründungen",
};
