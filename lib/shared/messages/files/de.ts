export default {
  preview:
    "Hier kann jede Fachperson ihre eigene Arbeitsmappe herunterladen und ausgefüllt hochladen.",
  notFetched:
    "Die Arbeitsmappe konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.",
  steps:
    "Laden Sie Ihre Arbeitsmappe herunter, füllen Sie die gelben Zellen aus und laden Sie sie hier hoch. Sie enthält Ihre bisherigen Antworten.",
  download: "Arbeitsmappe herunterladen",
  upload: "Hochladen",
  savedAlready: "Alles in dieser Arbeitsmappe ist bereits gespeichert.",
  answers: "Antworten",
  save: "Diese Antworten speichern",
  saved: "Ihre Antworten sind gespeichert. Sie zählen, sobald Sie sie abgeben.",
  problems: "Probleme",
  notes: "Hinweise",
  toMend:
    "{count, plural, one {# Problem} other {# Probleme}} zu beheben. Es wurde nichts importiert.",
  notSent:
    "Die Datei konnte nicht gesendet werden. Prüfen Sie die Verbindung; wurde die Datei seit der Auswahl geändert, wählen Sie sie erneut.",
  tooLarge: "Die Datei überschreitet die Grenze von {megabytes} MB.",
  attachments: "Anhänge",
  picture: "Bild, {size}",
  document: "PDF, {size}",
};
