export default {
  instructions: "Instructions",
  scales: "Scales",
  ratings: "Ratings",
  probabilities: "Probabilities",
  severities: "Severities",
  comparisons: "Comparisons",
  calibration: "Calibration",
  withControls: "With controls",
  owner: "For {expert}, round {round}. From {facilitator} ({email}).",
  controlsHelp:
    "The sheet “With controls” supposes that a control is in place. Each yellow cell starts from your present answer: change only what the control would change.",
  ratingHelp:
    "Fill in the yellow cells on the other sheets. The sheet Scales says what the words mean. A rating can be:",
  ratingForms:
    "• a word of the scale, from the cell's list\n• one number: 7.5\n• a range: 6-8\n• lowest plausible, most likely, highest plausible: (6.5; 8; 9.5)\n• lowest, most likely from, most likely to, highest: (5.5; 6.5; 9; 10)\n• ? if you do not know, or n/a if it is outside your field",
  ratingNotes:
    "Decimal commas work too. An empty cell is no answer. Add @ 80% to a rating to say how sure you are.",
  chanceHelp:
    "Fill in the yellow cells on the other sheets. The sheet Scales says what the words mean. A probability can be:",
  chanceForms:
    "• a word, from the cell's list\n• one number: 0.002, 0.2%, 2e-3 or 1 in 500\n• a range: 1% to 2%\n• lowest plausible, most likely, highest plausible: (1%; 2%; 5%)\n• lowest, most likely from, most likely to, highest: (1%; 2%; 3%; 5%)\n• ? if you do not know, or n/a if it is outside your field",
  chanceNotes: "An empty cell is no answer. Add @ 80% to an answer to say how sure you are.",
  whenDone:
    "When you are done, save the file. Upload it through your private link, under “{screen}”, or send it to {email}.",
  leaveMark:
    "Leave what follows as it is. It tells Credence whose workbook this is, and what you have changed.",
  unknown: "I don't know.",
  abstain: "Outside my field.",
  range: "{name}, {min} to {max}",
  described: "{name}. {description}",
  termMeaning: "{description} {shape}.",
  equal: "Equally important.",
  firstMore: "The first is {times} times as important.",
  secondMore: "The second is {times} times as important.",
  steps: "3 is moderately, 5 strongly, 7 very strongly and 9 extremely more important.",
  within: "Within",
  item: "Item",
  description: "Description",
  reasonFor: "Reason for {name}",
  itemId: "Item id",
  section: "Section",
  asked: "What is asked",
  answer: "Your answer",
  reason: "Your reason",
  questionKey: "Question key",
  notAsked: "(not asked)",
  reference: "Reference: {reference}",
  seeFiles: "Open your link to see: {files}",
  cutShort: "… Open your link for the rest.",
  seedHelp: "Write low; best guess; high, so that you are 90% sure the truth lies between.",
  compare: "How many times as important is {first} as {second}?",
  optional: "{question} (Optional.)",
  suppose: "Suppose that “{control}” is in place.",
  presentAnswer: "Your present answer: {answer}.",
  knownValue: "Known today, from data: {answer}.",
  noPresentAnswer: "You gave no answer for things as they are today.",
  rangePrompt:
    "Pick a word, or type numbers from {min} to {max}: one, a range, or (lowest; most likely; highest).",
  ratePrompt: "Pick a word, or type one number, a range, or (lowest; most likely; highest).",
  chancePrompt: "Pick a word, or type 0.2%, 1 in 500, a range, or (lowest; most likely; highest).",
  severityPrompt: "Pick a word.",
  comparePrompt:
    "3 if the first matters three times as much; 1/3 if the second does; 1 if they are equal.",
  compareWarning:
    "This is not a step of the scale. Any number from 1/9 to 9 will do, but nothing else.",
  notComparison: "“{typed}” is not a comparison. Write a number from 1/9 to 9, such as 3 or 1/3.",
  notThreeNumbers: "Write three numbers: low; best guess; high.",
  notText:
    "Excel has made a date, an error or a formula of this. Format the cell as Text, and type it again.",
  inCell: "Sheet “{sheet}”, row {row}, column {column}: {message}",
  otherProblem: "{detail}",
  otherItem:
    "This row’s item does not go with its id. Undo any sorting or renaming, or download the workbook again.",
  otherRound:
    "This workbook was made for another round or study. Download your own, and copy your answers into it.",
  otherExpert:
    "This workbook was made for another expert. Download your own, and copy your answers into it.",
  toEnter: "{count, plural, one {# answer} other {# answers}} to enter.",
  toEnterAndReplace:
    "{count, plural, one {# answer} other {# answers}} to enter, of which {replaced, number} in place of what is saved now.",
  newer:
    "{count, plural, one {# answer} other {# answers}} changed after this workbook was made, and not in it. The newer version stays.",
  earlierReason: "the reason “{reason}”",
  inPlaceOf: "{answer}, in place of {replaced}",
};
