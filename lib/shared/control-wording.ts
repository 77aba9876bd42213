import { list } from "./text";

/** Every sentence that an expert reads only in a round on controls. */
export const CONTROL_WORDING = {
  welcomeTitle: (controls: number): string =>
    controls === 1
      ? "This round asks what a control would change"
      : `This round asks what ${controls} controls would change`,
  welcome: (names: string[]): string =>
    `A control is a measure against a risk: here, ${list(names.map((name) => `“${name}”`))}. Each screen starts from your present answer. Move only what the control would change, or tap “No change”.`,
  presentAnswersStay: "Your answers about things as they are today stay as you gave them.",
  changedQuestionsFirst: "Some questions about things as they are today are new, and come first.",
  /** The words before and after the control's name. */
  suppose: ["Suppose that ", " is in place."],
  withControl: (name: string): string => `With “${name}” in place`,
  moveOnlyChanges: "Move only what it would change.",
  noChange: "No change",
  noChangeTo: (title: string): string => `No change to ${title}`,
  rowDone: "Done",
  undoChanges: "Undo my changes here",
  presentAnswer: "Your present answer:",
  knownValue: "Known today, from data:",
  noPresentAnswer: "You gave no answer for things as they are today.",
  today: (words: string): string => `Without the control, ${words}`,
  unchanged: (words: string): string => `${words} (no change)`,
  stillNoAnswer: "No answer, as for today",
  workbookSheet: "With controls",
  workbookHelp:
    "The sheet “With controls” supposes that a control is in place. Each yellow cell starts from your present answer: change only what the control would change.",
} as const;
