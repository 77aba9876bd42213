export default {
  nothingSaved: "Kein Speichern",
  saved: "Gespeichert",
  automatic: "Speichert laufend",
  saving: "Speichert…",
  status: "Speicherstatus",
  unfinished: "{count} unfertig",
  notSent: "{count} nicht gesendet",
  offline: "Offline: {count} offen",
  carryOn:
    "Keine Verbindung. Machen Sie weiter: Ihre Antworten bleiben auf diesem Gerät und werden später gesendet.",
  keepOpen:
    "Keine Verbindung, und dieser Browser speichert nichts. Lassen Sie die Seite offen, sonst {count, plural, one {geht # Antwort} other {gehen # Antworten}} verloren.",
  strandedTitle: "Einige Antworten aus einer früheren Runde haben den Server nie erreicht",
  strandedText:
    "Jene Runde ist geschlossen. Sie können die Antworten herunterladen und an die Moderation senden.",
  discardThem: "Verwerfen",
  discard: "Verwerfen",
  nothing: "Nichts",
  conflictTitle: "Dies wurde auch in einem anderen Tab oder auf einem anderen Gerät beantwortet",
  other: "Die andere: {words}",
  thisOne: "Diese, vom <time></time>: {words}",
  keepOther: "Die andere behalten",
  keepThis: "Diese behalten",
  moreToSettle: "Noch {more} zu klären",
  rejectedTitle:
    "{count, plural, one {# Antwort konnte} other {# Antworten konnten}} nicht gespeichert werden",
  rejectedText:
    "{label}: {cause} Vielleicht hat die Moderation geändert, welche Teile Ihnen zugewiesen sind; laden Sie die Seite neu.",
  reason: "Begründung: {rationale}",
  fileTitle: "Antworten, die Credence nicht erreicht haben",
  noAnswer: "Keine Antwort",
  settleFirst: "Einige Antworten sind nicht gespeichert. Klären Sie diese zuerst.",
  noConnection:
    "Keine Verbindung zum Server. Ihre Antworten bleiben erhalten; bitte versuchen Sie es gleich noch einmal.",
  roundClosed: "Diese Runde ist geschlossen.",
};
