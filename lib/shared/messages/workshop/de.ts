export default {
  name: "Workshop",
  started: "Ein Workshop läuft",
  open: "Zum Workshop",
  notNow: "Jetzt nicht",
  connecting: "Verbindung zum Workshop wird hergestellt …",
  offline: "Keine Verbindung. Sobald sie zurück ist, holt diese Seite den Stand der Gruppe nach.",
  consentTitle: "Bevor Sie abstimmen",
  consentLead:
    "Sie nehmen als <mark>{name}</mark> teil. Diese Seite folgt der Moderation von Punkt zu Punkt.",
  consentShown:
    "<b>Die Gruppe sieht Ihre Antworten und Begründungen ohne Ihren Namen,</b> sobald die Moderation eine Abstimmung aufdeckt.",
  consentKnown:
    "<b>Die Moderation kann sehen, wer was gesagt hat,</b> und die Aufzeichnungen der Studie halten es fest.",
  consentGuess:
    "<b>In einer kleinen Gruppe lässt sich vielleicht erraten,</b> welche Antwort oder Begründung von Ihnen stammt.",
  consentCounts:
    "Ihre Stimmen werden als Ihre Antworten in dieser Runde gespeichert. Sie zählen auch ohne Absenden.",
  attend: "Am Workshop teilnehmen",
  attendFailed: "Das hat den Server nicht erreicht. Bitte versuchen Sie es erneut.",
  leave: "Stattdessen allein antworten",
  reasonShown:
    "Die Gruppe sieht dies ohne Ihren Namen. Die Moderation kann sehen, wer es geschrieben hat.",
  waitingTitle: "Sie sind dabei",
  waitingText: "Die nächste Frage erscheint hier, sobald die Moderation sie aufruft.",
  vote: "Abstimmung {vote, number}",
  voteAgain: "Erneut abstimmen: Ändern oder behalten Sie Ihre Antwort.",
  watching:
    "Dies gehört nicht zu den Teilen, zu denen Sie befragt werden. Sie sehen die Stimmen, sobald sie aufgedeckt sind.",
  fetching: "Die Fragen werden geladen …",
  tally:
    "{answered, number} von {expected, number} {answered, plural, one {hat} other {haben}} abgestimmt",
  yourVote: "Ihre Stimme",
  in: "Ihre Stimme ist eingegangen",
  sending: "Ihre Stimme wird gesendet …",
  kept: "Ihre Stimme wartet auf diesem Gerät und wird gesendet, sobald die Verbindung zurück ist",
  trouble: "Ihre Stimme ist nicht gespeichert. Siehe die Meldung oben.",
  unfinished: "Bitte Eingabe abschließen oder abbrechen",
  left: "Noch {count, plural, one {# Frage} other {# Fragen}} zu beantworten",
  unconfirmed: "Sie haben noch nicht abgestimmt",
  confirm: "Antwort beibehalten",
  movedOn: "Die Gruppe ist weitergegangen. Ihre Eingaben bleiben erhalten.",
  closedMeanwhile: "Die Abstimmung ist geschlossen. Ihre Eingaben bleiben erhalten.",
  follow: "Folgen",
  closed:
    "Die Abstimmung ist geschlossen. Die Stimmen erscheinen hier, sobald die Moderation sie aufdeckt.",
  late: "Etwas von Ihnen kam nach dem Schluss an. Es zählt als Ihre Antwort, wird der Gruppe aber nicht gezeigt.",
  missed: "Sie haben diesmal nicht abgestimmt.",
  draftKept:
    "Ihre unfertige Eingabe zu <mark>{title}</mark> bleibt auf diesem Gerät erhalten. Sie gehört nicht zu Ihrer Stimme.",
  yours: "Ihre Antwort: {value}",
  yourReason: "Von Ihnen",
  thanksTitle: "Vielen Dank",
  thanksText:
    "Der Workshop ist beendet. Ihre Stimmen sind gespeichert, und Sie können diese Seite schließen.",
  thanksUnsent:
    "Der Workshop ist beendet, aber einige Ihrer Antworten haben den Server nicht erreicht. Lassen Sie diese Seite offen oder sehen Sie sich unten Ihre Antworten an.",
  toQuestionnaire: "Zu meinem Fragebogen",
};
