// Settles what each column means, from its heading, its neighbours and its cells.

import { fold, type Sheet } from "@/lib/files/sheets/sheet";
import { GUESSING_ROWS } from "@/lib/methods/shared/sheets/headings";
import {
  type Meaning,
  meaningsFor,
  SINGLE_MEANINGS,
  type WorksheetChoices,
} from "@/lib/shared/importing/worksheet";
import { findHeadings, type Heading } from "./find-headings";
import {
  AFTER_ACTION,
  bareWords,
  LOOSE_LEVEL,
  nameRank,
  parameterOf,
  scoreKindOf,
  type Vocabulary,
  wordsOf,
} from "./heading-meanings";
import { isNumeric, looksLikeScore, plainScore } from "./score-cells";

export interface SheetColumn {
  position: number;
  heading: string;
  /** What stands over the heading. */
  group: string;
  meaning: Meaning;
  /** Whose column it is, where experts stand side by side. */
  expert?: string;
  /** Its first filled cells. */
  samples: string[];
}

export interface WorksheetLayout {
  headerRow: number;
  /** Without those that have neither a heading nor cells. */
  columns: SheetColumn[];
  /** How many different things the headings name. */
  recognised: number;
  /** Credence wrote it, so a blank cell is blank, and every row is an item. */
  isExport: boolean;
}

const MAX_CODE_LENGTH = 24;
const SUMMARY_GROUP = /^(average|mean|median|total|overall|consensus|aggregated?)\b/;
const EXPORTED_FIGURE = /^(rpn|priority|index|rank|flag|row id|.*\bspread)$/;
const ACTION_DETAILS: Meaning[] = ["cost", "yearlyCost", "evidence"];
const HELD_PER_EXPERT: Meaning[] = ["product", "reason"];

export function columnsMeaning(columns: readonly SheetColumn[], meaning: Meaning): SheetColumn[] {
  return columns.filter((column) => column.meaning === meaning);
}

export function scoreColumns(columns: readonly SheetColumn[]): SheetColumn[] {
  return columns.filter(({ meaning }) => parameterOf(meaning));
}

function mostly({ samples }: SheetColumn, test: (cell: string) => boolean): boolean {
  const cells = samples.filter(plainScore);
  return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
}

function isProse(cell: string): boolean {
  return (
    !looksLikeScore(cell) && (cell.length > MAX_CODE_LENGTH || /\p{L}{2} \p{L}{2}/u.test(cell))
  );
}

/** Not every script has spaces, but codes repeat, and sentences do not. */
function holdsProse(column: SheetColumn): boolean {
  const { samples } = column;
  const neverRepeats = samples.length > 2 && new Set(samples).size === samples.length;
  const isUnknownWord = (cell: string): boolean => !looksLikeScore(cell) && /\p{L}{4}/u.test(cell);
  return mostly(column, isProse) || (neverRepeats && mostly(column, isUnknownWord));
}

/** "Impact" may head a score or a sentence, and "Risk" a name, a product or a verdict. */
function meaningByCells(column: SheetColumn): Meaning {
  const { meaning, heading } = column;
  if (parameterOf(meaning) && holdsProse(column)) {
    const kind = scoreKindOf(bareWords(heading));
    if (kind === "S") return "effect";
    if (kind === "D") return "controls";
  }
  if (meaning === "product" && column.samples.length > 0 && !mostly(column, isNumeric))
    return mostly(column, (cell) => /^[=#]/.test(cell)) ? meaning : "hidden";
  if (meaning === "name" && bareWords(heading) === "risk" && mostly(column, looksLikeScore))
    return "hidden";
  const isNumbering = mostly(column, (cell) => /^\d+([.,]\d+)*\.?$/.test(cell));
  if (meaning === "level" && /^(item|step)$/.test(bareWords(heading)) && isNumbering)
    return "reference";
  return meaning;
}

/** Scores under a heading such as "Action results", or repeated after an action. */
function markResiduals(columns: readonly SheetColumn[]): void {
  const seen = new Set<Meaning>();
  let beforeAction = new Set<Meaning>();
  const isUnder = ({ group }: SheetColumn): boolean => AFTER_ACTION.test(wordsOf(group));
  const hasOthers = scoreColumns(columns).some((column) => !isUnder(column));
  for (const column of columns) {
    const { meaning } = column;
    if (meaning === "action") beforeAction = new Set(seen);
    if (!parameterOf(meaning) && meaning !== "product") continue;
    if (beforeAction.has(meaning) || (hasOthers && isUnder(column))) column.meaning = "residual";
    seen.add(meaning);
  }
}

/** Experts stand side by side where one score comes under several groups. */
function markExperts(columns: readonly SheetColumn[]): void {
  const scores = scoreColumns(columns).filter(({ group }) => group);
  const repeated = scores.filter((one) =>
    scores.some((other) => other.meaning === one.meaning && other.group !== one.group),
  );
  const experts = new Set(repeated.map(({ group }) => group));
  for (const column of columns) {
    if (!experts.has(column.group)) continue;
    if (!SUMMARY_GROUP.test(wordsOf(column.group))) column.expert = column.group;
    else if (parameterOf(column.meaning) || column.meaning === "product") column.meaning = "hidden";
  }
}

function isRival(one: SheetColumn, other: SheetColumn): boolean {
  if (one === other || one.meaning !== other.meaning) return false;
  if (SINGLE_MEANINGS.includes(one.meaning)) return true;
  const isPerExpert = parameterOf(one.meaning) || HELD_PER_EXPERT.includes(one.meaning);
  return !!isPerExpert && one.expert === other.expert;
}

/** Of two columns for one score, numbers win over words, and otherwise the first. */
function settleScores(columns: readonly SheetColumn[]): void {
  const rivalled = [...scoreColumns(columns), ...columnsMeaning(columns, "product")];
  const numeric = rivalled.filter((column) => mostly(column, isNumeric));
  for (const column of new Set([...numeric, ...rivalled])) {
    if (!parameterOf(column.meaning) && column.meaning !== "product") continue;
    for (const rival of rivalled.filter((other) => isRival(column, other))) {
      const isRepeat = fold(rival.heading) === fold(column.heading);
      rival.meaning = isRepeat && rival.position > column.position ? "residual" : "hidden";
    }
  }
}

/** A stated RPN is kept as text where the sheet lacks the numbers to work it out again. */
function settleProducts(columns: readonly SheetColumn[]): void {
  const scores = scoreColumns(columns);
  if (scores.length > 1 && scores.every((column) => mostly(column, isNumeric))) return;
  for (const column of columnsMeaning(columns, "product"))
    if (mostly(column, (cell) => Number(cell) > 0)) column.meaning = "hidden";
}

function settleName(columns: readonly SheetColumn[]): void {
  const named = columnsMeaning(columns, "name").sort(
    (one, other) => nameRank(one.heading) - nameRank(other.heading),
  );
  const firmLevels = columnsMeaning(columns, "level").filter(
    ({ heading }) => !LOOSE_LEVEL.test(bareWords(heading)),
  );
  const headed = (pattern: RegExp): SheetColumn[] =>
    columns.filter(({ heading }) => pattern.test(bareWords(heading)));
  const candidates = [
    ...named,
    ...headed(/^(item |risk )?name$|^threat$/),
    ...firmLevels.filter(({ heading }) => !/^(within|parent|part of)$/i.test(heading)).reverse(),
    ...columnsMeaning(columns, "description"),
    ...columnsMeaning(columns, "text").filter((column) => !mostly(column, looksLikeScore)),
  ];
  const name = candidates.find(({ samples }) => samples.length > 0) ?? candidates[0];
  for (const other of named)
    other.meaning = /description|statement/i.test(other.heading) ? "description" : "text";
  if (name) name.meaning = "name";
}

/**
 * A category groups the rows only if nothing else does, and some rows share one. So does a first
 * column whose heading is unknown, such as "Machine".
 */
function settleLevels(
  columns: readonly SheetColumn[],
  headings: readonly Heading[],
  body: readonly string[][],
): void {
  const levels = columnsMeaning(columns, "level");
  const loose = levels.filter(({ heading }) => LOOSE_LEVEL.test(bareWords(heading)));
  const unknown = columns
    .filter(({ meaning }) => meaning !== "reference")
    .slice(0, 1)
    .filter(({ meaning, position }) => meaning === "text" && !headings[position]?.meaning)
    .filter(({ position }) => /\p{L}{2}/u.test(body[0]?.[position] ?? ""))
    .filter(({ heading }) => !/\bdate\b/.test(bareWords(heading)));
  const groupsRows = ({ samples }: SheetColumn): boolean =>
    new Set(samples).size < Math.min(body.length, GUESSING_ROWS);
  const kept = loose.length === levels.length ? [...loose, ...unknown].find(groupsRows) : undefined;
  for (const column of loose) column.meaning = "text";
  if (kept) kept.meaning = "level";
}

/** Comments are an expert's reasons only where the sheet says who wrote them. */
function settleTexts(columns: readonly SheetColumn[]): void {
  const hasExpertColumn = columnsMeaning(columns, "expert").length > 0;
  const actionAt = columnsMeaning(columns, "action")[0]?.position ?? Number.POSITIVE_INFINITY;
  for (const column of columns) {
    if (column.meaning === "reason" && !hasExpertColumn && !column.expert) column.meaning = "text";
    // Before the action, a bare "Cost" is that of the harm, and "Evidence" is for the scores.
    const isBare = !/action|mitigat|treat|control|implement|response/i.test(column.heading);
    if (ACTION_DETAILS.includes(column.meaning) && isBare && column.position < actionAt)
      column.meaning = "text";
    const isSpare = columns.some(
      (other) => other.position < column.position && isRival(other, column),
    );
    if (isSpare) column.meaning = "text";
    // One expert's words must not reach another, and what follows the action is about the action.
    const isPrivate = hasExpertColumn || column.expert || column.position > actionAt;
    if (column.meaning === "text" && isPrivate) column.meaning = "hidden";
  }
}

function correct(
  columns: readonly SheetColumn[],
  corrections: WorksheetChoices["meanings"] = {},
  { parameters }: Vocabulary,
): void {
  const offered = meaningsFor(parameters);
  // Only what differs from the guess, so that a correction wins over a guess that is repeated.
  const corrected = columns.filter(({ position, meaning }) => corrections[position] !== meaning);
  for (const column of corrected) {
    const meaning = corrections[column.position];
    if (meaning === undefined || !Object.hasOwn(offered, meaning)) continue;
    column.meaning = meaning as Meaning;
    for (const rival of columns.filter((other) => isRival(column, other)))
      rival.meaning = parameterOf(meaning) ? "hidden" : "text";
  }
}

function toColumns(headings: readonly Heading[], body: readonly string[][]): SheetColumn[] {
  const columns = headings.map(({ text, group, meaning = "text" }, position) => ({
    position,
    heading: text.replace(/\s+/g, " "),
    group: group.replace(/\s+/g, " "),
    meaning,
    samples: body
      .map((cells) => cells[position] ?? "")
      .filter(Boolean)
      .slice(0, GUESSING_ROWS),
  }));
  return columns.filter(({ heading, samples }) => heading !== "" || samples.length > 0);
}

/** Credence's own worksheet ends in its figures and each row's id, after the last score. */
function markComputed(columns: readonly SheetColumn[]): void {
  const lastScore = scoreColumns(columns).at(-1)?.position ?? 0;
  for (const column of columns) {
    if (column.position > lastScore && EXPORTED_FIGURE.test(bareWords(column.heading)))
      column.meaning = "computed";
  }
}

export function findLayout(
  sheet: Sheet,
  vocabulary: Vocabulary,
  choices: Pick<WorksheetChoices, "headerRow" | "meanings"> = {},
): WorksheetLayout {
  const { row, headings, recognised } = findHeadings(sheet, vocabulary, choices.headerRow);
  const body = sheet.rows.slice(row + 1).filter((cells) => cells.some(Boolean));
  const columns = toColumns(headings, body);
  for (const column of columns) column.meaning = meaningByCells(column);
  const headed = new Set(columns.map(({ heading }) => bareWords(heading)));
  const isExport = ["index", "rank", "row id"].every((heading) => headed.has(heading));
  if (isExport) markComputed(columns);
  markResiduals(columns);
  markExperts(columns);
  settleScores(columns);
  settleProducts(columns);
  settleName(columns);
  settleLevels(columns, headings, body);
  settleTexts(columns);
  correct(columns, choices.meanings, vocabulary);
  return { headerRow: row, columns, recognised, isExport };
}
