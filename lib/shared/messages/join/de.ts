export default {
  title: "An einem Workshop teilnehmen",
  code: "Code",
  codeHint: "Die {digits, number} Ziffern auf dem Bildschirm oder von der Moderation.",
  name: "Ihr Name",
  nameHint: "Damit die Moderation weiß, wen sie einlässt.",
  ask: "Teilnahme anfragen",
  shortCode: "Ein Code hat {digits, number} Ziffern. Bitte prüfen Sie ihn auf dem Bildschirm.",
  badCode:
    "Dieser Code ist falsch oder abgelaufen. Prüfen Sie ihn auf dem Bildschirm oder bitten Sie die Moderation um einen neuen.",
  badName: "Bitte geben Sie Ihren Namen mit höchstens {length, number} Zeichen an.",
  tooMany:
    "Es wurden zu viele falsche Codes versucht. Warten Sie eine Minute oder scannen Sie den QR-Code, der sofort funktioniert.",
  full: "Es warten zu viele Personen. Bitte sagen Sie der Moderation Bescheid.",
  unreachable:
    "Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.",
  waitingTitle: "Warten auf Einlass",
  waitingText:
    "Sie haben die Teilnahme als <mark>{name}</mark> angefragt. Sobald die Moderation Sie einlässt, geht es hier von selbst weiter.",
  tag: "Die Moderation fragt vielleicht nach dieser Nummer",
  offline: "Keine Verbindung. Sie behalten Ihren Platz, und diese Seite versucht es weiter.",
  startAgain: "Neu beginnen",
  declinedTitle: "Sie wurden nicht eingelassen",
  declinedText:
    "Falls das ein Irrtum ist, sprechen Sie mit der Moderation und beginnen Sie dann neu.",
  goneTitle: "Diese Anfrage ist nicht mehr offen",
  goneText:
    "Der Workshop ist vielleicht beendet. Um an einem teilzunehmen, beginnen Sie neu mit dem Code, der jetzt auf dem Bildschirm steht.",
  admittedTitle: "Sie wurden eingelassen",
  goOn: "Weiter als {name}",
};
