export default {
  greeting: "Welcome, {name}",
  purpose: "{facilitator} asks for your judgement of the risks in this system.",
  returnedTitle: "{facilitator} asks you to look again",
  returnedText: "Change your answers or keep them, then submit again.",
  noQuestions: "There are no questions for you in this round",
  notOpen: "The questionnaire is not open yet",
  keepLink: "Keep this link: it will work as soon as {facilitator} has questions for you.",
  controlsTitle:
    "This round asks what {count, plural, one {a control} other {# controls}} would change",
  controlsText:
    "A control is a measure against a risk: here, {controls}. Each screen starts from your present answer. Move only what the control would change, or tap “No change”.",
  moreControls: "{count} more",
  presentAnswersStay: "Your answers about things as they are today stay as you gave them.",
  changedQuestionsFirst: "Some questions about things as they are today are new, and come first.",
  time: "About {time}",
  questions:
    "{count, plural, one {# question} other {# questions}}. Give your own judgement; “I don't know” is a useful answer too.",
  privacyTitle: "Who sees your answers",
  privacyText:
    "{facilitator}, who runs this study, sees them with your name and may include them in its reports. The other experts never see your name here, and see your answers only if they are shared anonymously in a later round or a workshop.",
  stopTitle: "Stop whenever you like",
  stopText: "Answers are saved as you go. This link brings you back, on any device.",
  deadline: "Please answer by <time></time>",
  deadlineText: "You can change your answers until the round closes.",
  roundTitle: "This is round {round}",
  roundText:
    "Where a question is unchanged, your earlier answer is filled in. Keep it or revise it, then submit again.",
  continue: "Continue",
  start: "Start",
  contact: "Questions? Write to <link>{email}</link>.",
};
