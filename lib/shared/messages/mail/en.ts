export default {
  greeting: "Dear {name},",
  invitationSubject: "Your judgement is asked for: {title}",
  invitationLead: "{facilitator} invites you to give your judgement as an expert on “{title}”.",
  invitationAction: "Open your questionnaire",
  onControls: "This round asks how the risks would change with proposed controls in place.",
  reminderSubject: "Reminder: {title}",
  reminderLead:
    "{facilitator} is still waiting for your judgement on “{title}”. Anything you have entered so far is kept.",
  reminderAction: "Continue the questionnaire",
  returnedSubject: "Please look again: {title}",
  returnedLead:
    "{facilitator} asks you to look again at some of your answers for “{title}”, and to submit them again.",
  returnedAction: "Open your answers",
  receiptSubject: "Received: {title}",
  receiptLead: "Thank you. Your answers for “{title}” have been received.",
  receiptAction: "See or print your answers",
  receiptCode: "Your receipt is {code}.",
  deadline: "Please answer by {moment} ({zone} time).",
  privateLink:
    "The link is yours alone, so please do not forward it. It needs no password, and works on a phone.",
};
