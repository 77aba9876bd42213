import { withoutControls } from "@/lib/methods/shared/register/overlay";
// The steps of an import, in order. Whatever depends on the model's family is asked of its
// `SheetImport`.

import { at } from "@/lib/engine/core/vector";
import { checkModel, type Model, questionnaire } from "@/lib/engine/methods/methods";
import { seedKey } from "@/lib/engine/panel/seeds";
import type { Seed } from "@/lib/engine/panel/weighting";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { Named } from "@/lib/engine/validation/fields";
import { type Book, fold, type SheetProblem } from "@/lib/files/sheets/sheet";
import { familyFor } from "@/lib/methods/registry";
import { AnswerSet, type Person } from "@/lib/methods/shared/sheets/answer-set";
import { noteIgnoredNumbers } from "@/lib/methods/shared/sheets/checks";
import {
  type ImportedWorksheet,
  ofKind,
  type PlannedSheet,
} from "@/lib/methods/shared/sheets/contract";
import { HEADING_WORDS } from "@/lib/methods/shared/sheets/headings";
import { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Choices, Layout, Side } from "@/lib/shared/importing/layout";
import { readCalibration } from "./calibration/read-calibration";
import { type Hints, PREVIEW_HINTS, withHint } from "./hints";
import { readPanel } from "./panel/read-panel";
import { panelProblems, withScorers } from "./panel/with-scorers";
import { readRatings } from "./ratings/read-ratings";
import { type Correction, layoutOf, recogniseKind } from "./recognition/choose-layout";
import { explainSkipped } from "./recognition/explain-skipped";
import { type Guess, guessKinds, isForReading } from "./recognition/guess-kind";

export interface ImportContext {
  /** The draft, which items are added to. */
  model: Model;
  seeds?: Seed[];
  panel: Person[];
  /** What answers must fit. Before the first round, that is the draft as the file leaves it. */
  asked?: { model: Model; sections: Section[] };
  /** Whose answers they are, where a sheet does not say. */
  expert?: string;
  /** Read only answers, and refuse what a preview would merely point out. */
  answersOnly?: boolean;
  /** What a survey's sign means, where no correction says. */
  negativeFavours?: Side;
  /** Added to problems, by their code. By default the preview's, or none with `answersOnly`. */
  hints?: Hints;
}

export interface ImportPlan {
  layouts: Layout[];
  problems: SheetProblem[];
  notes: SheetProblem[];
  /** The draft as the file leaves it. It is the very same object if nothing changes. */
  model: Model;
  /** The parameters that a column of answers can be for. */
  parameters: Named[];
  panel: Person[];
  answers: AnswerSet;
}

/** A sheet, with what is known of it before it is compared with the study's names. */
interface GuessedSheet {
  reader: SheetReader;
  guess: Guess;
  correction: Correction;
  isOnlySheet: boolean;
}

/** The words to expect in a file, from which its encoding can be told. */
export function knownWordsOf({ model, panel }: Pick<ImportContext, "model" | "panel">): string[] {
  const { parameters, items } = familyFor(model).sheetImport.gridOf(model);
  const named = [...parameters, ...panel, ...items, ...parameters.flatMap(({ terms }) => terms)];
  return [...HEADING_WORDS, ...parameters.map(({ id }) => id), ...named.map(({ name }) => name)];
}

function askedSeeds({ asked, seeds = [] }: ImportContext): Named[] {
  if (!asked) return seeds;
  const questions = asked.sections.flatMap((section) =>
    section.kind === "seed" ? section.questions : [],
  );
  return questions.map(({ key, name }) => ({ id: key.slice(seedKey("").length), name }));
}

function guessSheets(
  { sheets }: Book,
  context: ImportContext,
  corrections: Choices["sheets"],
): GuessedSheet[] {
  const draft = context.model;
  const answered = context.asked?.model ?? draft;
  const { parameters } = familyFor(answered).sheetImport.gridOf(answered);
  const { items } = familyFor(draft).sheetImport.gridOf(draft);
  const chosen = sheets.map((sheet, position) => {
    const correction = corrections[position] ?? {};
    // Roles that come without a kind are those of the other layouts.
    const isCorrected = Boolean(correction.kind || correction.roles);
    const mayBeWorksheet = !isCorrected && !context.answersOnly && !context.expert;
    const isWorksheet =
      mayBeWorksheet &&
      !isForReading(sheet) &&
      familyFor(draft).sheetImport.isWorksheet(sheet, draft, sheets.length === 1);
    return isWorksheet ? { ...correction, kind: "worksheet" as const } : correction;
  });
  const hasItems = items.length > 0 || chosen.some(({ kind }) => kind === "worksheet");
  const guesses = guessKinds(sheets, parameters, hasItems);
  return sheets.map((sheet, position) => ({
    reader: new SheetReader(sheet),
    guess: at(guesses, position),
    correction: at(chosen, position),
    isOnlySheet: sheets.length === 1,
  }));
}

function planSheet(guessed: GuessedSheet, model: Model, context: ImportContext): PlannedSheet {
  const { reader, guess, correction, isOnlySheet } = guessed;
  const { sheet } = reader;
  const answersOnly = context.answersOnly ?? false;
  const vocabulary = { model, seeds: askedSeeds(context) };
  const recognition = correction.kind
    ? { kind: correction.kind }
    : recogniseKind(sheet, guess, vocabulary, { answersOnly, isOnlySheet });
  const layout = layoutOf(sheet, recognition.kind, model, correction);
  layout.expert ??= context.expert;
  layout.negativeFavours ??= context.negativeFavours;
  return { reader, layout, diagnosis: recognition.diagnosis };
}

/** A sheet that was not read as items in the first pass must not pass for them in the second. */
function withoutItemsGuess(guessed: GuessedSheet, { answersOnly }: ImportContext): GuessedSheet {
  if (guessed.guess.kind !== "items" || answersOnly) return guessed;
  return { ...guessed, guess: { ...guessed.guess, kind: "skip" } };
}

/** Reads items and worksheets first, since the other sheets are recognised by the items' names. */
function planSheets(
  guessedSheets: readonly GuessedSheet[],
  context: ImportContext,
): { sheets: PlannedSheet[]; model: Model; worksheets: ImportedWorksheet<Model>[] } {
  const candidates = guessedSheets
    .filter(({ guess, correction }) =>
      ["items", "worksheet"].includes(correction.kind ?? guess.kind),
    )
    .map((guessed) => planSheet(guessed, context.model, context));
  const itemSheets = ofKind(candidates, "items");
  let { model } = context;
  for (const sheet of itemSheets) model = familyFor(model).sheetImport.readItems(sheet, model);
  const worksheetSheets = ofKind(candidates, "worksheet");
  assignByTabName(worksheetSheets, context.panel);
  const worksheets: ImportedWorksheet<Model>[] = [];
  for (const sheet of worksheetSheets) {
    const worksheet = familyFor(model).sheetImport.readWorksheet(sheet, model, context.panel);
    worksheets.push(worksheet);
    model = worksheet.model;
  }

  const alreadyRead = [...itemSheets, ...worksheetSheets];
  const answered = context.asked?.model ?? model;
  const sheets = guessedSheets.map(
    (guessed) =>
      alreadyRead.find(({ reader }) => reader === guessed.reader) ??
      planSheet(withoutItemsGuess(guessed, context), answered, context),
  );
  if (!context.asked) model = familyFor(model).sheetImport.withQuestionsFor(sheets, model);
  return { sheets, model, worksheets };
}

function readPanels(sheets: readonly PlannedSheet[], known: Person[]): Person[] {
  let panel = known;
  for (const { reader, layout } of ofKind(sheets, "panel")) {
    panel = readPanel(reader, layout, panel);
    noteIgnoredNumbers(reader, layout);
  }
  return panel;
}

/** A sheet whose tab bears an expert's name holds their answers. */
function assignByTabName(sheets: readonly PlannedSheet[], panel: readonly Person[]): void {
  for (const { reader, layout } of sheets)
    layout.expert ??= panel.find(({ name }) => fold(name) === fold(reader.sheet.name))?.id;
}

function readAnswers(
  sheets: readonly PlannedSheet[],
  model: Model,
  panel: readonly Person[],
  context: ImportContext,
): AnswerSet {
  const sections = context.asked?.sections ?? questionnaire(model, context.seeds);
  const answers = new AnswerSet(sections, model.given, panel);
  const family = familyFor(model).sheetImport;
  for (const sheet of ofKind(sheets, "ratings")) {
    family.checkRatingSheet(sheet, model);
    readRatings(sheet, family.gridOf(model), answers, context.answersOnly ?? false);
  }
  family.readAnswers(sheets, model, answers);
  for (const { reader, layout } of ofKind(sheets, "calibration"))
    readCalibration(reader, layout, answers, askedSeeds(context));
  return answers;
}

function problemsByRow({ reader }: PlannedSheet): SheetProblem[] {
  return reader.problems.toSorted((one, other) => (one.row ?? -1) - (other.row ?? -1));
}

function modelProblems(model: Model): SheetProblem[] {
  const [fault] = checkModel(withoutControls(model));
  if (!fault) return [];
  const place = fault.about ? `${fault.about}: ` : "";
  return [{ sheet: "", message: `Answers need a model without faults. ${place}${fault.message}` }];
}

/** Works out what a file would change, and all that is wrong with it. It changes nothing. */
export function planImport(
  book: Book,
  context: ImportContext,
  corrections: Choices["sheets"] = {},
): ImportPlan {
  const { sheets, model, worksheets } = planSheets(
    guessSheets(book, context, corrections),
    context,
  );
  const scorers = worksheets.flatMap(({ experts }) => experts);
  const panel = withScorers(readPanels(sheets, context.panel), scorers);
  assignByTabName(sheets, panel);
  const answered = context.asked?.model ?? model;
  const answers = readAnswers(sheets, answered, panel, context);
  for (const worksheet of worksheets) worksheet.addAnswers(answers);
  const { parameters } = familyFor(answered).sheetImport.gridOf(answered);

  const opensFirstRound = !context.asked && answers.size > 0;
  const problems = [
    ...sheets.flatMap(problemsByRow),
    ...(scorers.length > 0 ? panelProblems(panel) : []),
    ...(opensFirstRound ? modelProblems(model) : []),
    ...explainSkipped(sheets, parameters),
  ];
  const hints = context.hints ?? (context.answersOnly ? {} : PREVIEW_HINTS);
  return {
    layouts: sheets.map(({ layout }) => layout),
    problems: problems.map((problem) => withHint(problem, hints)),
    notes: sheets.flatMap(({ reader }) => reader.notes),
    model,
    parameters,
    panel,
    answers,
  };
}
