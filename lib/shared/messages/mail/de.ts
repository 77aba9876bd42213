export default {
  greeting: "Guten Tag {name},",
  invitationSubject: "Ihre Einschätzung ist gefragt: {title}",
  invitationLead: "{facilitator} lädt Sie ein, Ihre fachliche Einschätzung zu „{title}“ abzugeben.",
  invitationAction: "Ihren Fragebogen öffnen",
  onControls:
    "In dieser Runde geht es darum, wie sich die Risiken mit den vorgeschlagenen Maßnahmen ändern würden.",
  reminderSubject: "Erinnerung: {title}",
  reminderLead:
    "{facilitator} wartet noch auf Ihre Einschätzung zu „{title}“. Was Sie bisher eingegeben haben, bleibt erhalten.",
  reminderAction: "Fragebogen fortsetzen",
  returnedSubject: "Bitte noch einmal ansehen: {title}",
  returnedLead:
    "{facilitator} bittet Sie, einige Ihrer Antworten zu „{title}“ noch einmal anzusehen und erneut abzugeben.",
  returnedAction: "Ihre Antworten öffnen",
  receiptSubject: "Eingegangen: {title}",
  receiptLead: "Vielen Dank. Ihre Antworten zu „{title}“ sind eingegangen.",
  receiptAction: "Ihre Antworten ansehen oder drucken",
  receiptCode: "Ihre Belegnummer lautet {code}.",
  deadline: "Bitte antworten Sie bis {moment} (Zeitzone {zone}).",
  privateLink:
    "Der Link ist nur für Sie bestimmt; bitte leiten Sie ihn nicht weiter. Er braucht kein Passwort und funktioniert auch auf dem Smartphone.",
};
