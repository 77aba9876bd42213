export default {
  notAnswered: "Noch nicht beantwortet.",
  unfinished: "Geben Sie drei aufsteigende Zahlen ein.",
  addReason: "Begründung hinzufügen",
  intro:
    "Die Antworten hierauf sind bekannt und können bestimmen, wie stark Ihr Urteil zählt. Bitte schlagen Sie sie nicht nach. Nennen Sie Ihre beste Schätzung sowie einen unteren und einen oberen Wert, zwischen denen der wahre Wert zu 90% liegt.",
  low: "Unten (5%)",
  best: "Beste Schätzung",
  high: "Oben (95%)",
};
