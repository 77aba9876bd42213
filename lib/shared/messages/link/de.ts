export default {
  deadTitle: "Dieser Link funktioniert nicht",
  deadText:
    "Er wurde vielleicht beim Kopieren abgeschnitten oder durch einen neuen ersetzt. Bitte fragen Sie die Person, die Sie eingeladen hat, nach Ihrem Link.",
  stranded:
    "Dieser Browser enthält Antworten, die nie gesendet wurden. Sie werden gesendet, sobald Sie hier Ihren neuen Link öffnen.",
};
