export default {
  greeting: "Willkommen, {name}",
  purpose: "{facilitator} bittet um Ihre Einschätzung der Risiken in diesem System.",
  returnedTitle: "{facilitator} bittet Sie, noch einmal hinzusehen",
  returnedText: "Ändern oder behalten Sie Ihre Antworten und geben Sie dann erneut ab.",
  noQuestions: "In dieser Runde gibt es keine Fragen für Sie",
  notOpen: "Der Fragebogen ist noch nicht geöffnet",
  keepLink:
    "Bewahren Sie diesen Link auf: Er funktioniert, sobald {facilitator} Fragen für Sie hat.",
  controlsTitle:
    "Diese Runde fragt, was {count, plural, one {eine Maßnahme ändern würde} other {# Maßnahmen ändern würden}}",
  controlsText:
    "Eine Maßnahme wirkt einem Risiko entgegen: hier {controls}. Jede Seite beginnt mit Ihrer jetzigen Antwort. Ändern Sie nur, was die Maßnahme ändern würde, oder tippen Sie auf „Keine Änderung“.",
  moreControls: "{count} weitere",
  presentAnswersStay: "Ihre Antworten zum heutigen Zustand bleiben, wie Sie sie gegeben haben.",
  changedQuestionsFirst: "Einige Fragen zum heutigen Zustand sind neu und kommen zuerst.",
  time: "Etwa {time}",
  questions:
    "{count, plural, one {# Frage} other {# Fragen}}. Urteilen Sie selbst; auch „Weiß ich nicht“ ist eine nützliche Antwort.",
  privacyTitle: "Wer Ihre Antworten sieht",
  privacyText:
    "{facilitator} leitet diese Studie, sieht sie mit Ihrem Namen und kann sie in Berichte aufnehmen. Die anderen Fachleute sehen Ihren Namen hier nie, und Ihre Antworten nur, wenn sie in einer späteren Runde oder einem Workshop anonym geteilt werden.",
  stopTitle: "Unterbrechen Sie jederzeit",
  stopText: "Antworten werden laufend gespeichert. Dieser Link bringt Sie auf jedem Gerät zurück.",
  deadline: "Bitte antworten Sie bis <time></time>",
  deadlineText: "Sie können Ihre Antworten ändern, bis die Runde schließt.",
  roundTitle: "Dies ist Runde {round}",
  roundText:
    "Bei unveränderten Fragen ist Ihre frühere Antwort eingetragen. Behalten oder ändern Sie sie und geben Sie dann erneut ab.",
  continue: "Fortsetzen",
  start: "Beginnen",
  contact: "Fragen? Schreiben Sie an <link>{email}</link>.",
};
