// A worksheet, added to a study that exists and has its own scales.

import { range } from "@/lib/engine/core/vector";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Sheet } from "@/lib/files/sheets/sheet";
import { dropOrphans } from "@/lib/methods/rating/edits/model";
import { hasActionTexts } from "@/lib/methods/rating/worksheet/controls/fields";
import type { AnswerSet } from "@/lib/methods/shared/sheets/answer-set";
import type { ImportedWorksheet, PlannedSheet } from "@/lib/methods/shared/sheets/contract";
import { cornerOf, recogniseColumns } from "@/lib/methods/shared/sheets/headings";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import type { Layout } from "@/lib/shared/importing/layout";
import { describeCodes } from "@/lib/shared/importing/worksheet";
import { isTeamPanel, TEAM_NAME } from "@/lib/shared/team-scores";
import { count } from "@/lib/shared/text";
import { highestScore, looksShort, statedRange } from "./choose-range";
import { columnsMeaning, findLayout, scoreColumns, type WorksheetLayout } from "./find-layout";
import { parameterOf } from "./heading-meanings";
import { type Entry, listEntries } from "./list-entries";
import { mergeEntries } from "./merge-entries";
import { checkProducts, readScores, type Score } from "./read-scores";
import { noteRepeatedScores, noteUnstored } from "./summarise";
import { takeActions } from "./take-actions";
import { textsToControls } from "./texts-to-controls";

/**
 * Columns that only a worksheet has, and that the other layouts would drop. An owner is not among
 * them: with no action beside it, a heading such as "Who" may as well name the experts.
 */
const WORKSHEET_MEANINGS = ["effect", "cause", "controls", "action", "residual", "product"];
const LONG_SCALE_TOP = 7;

/** A tree by a Parent column, and a row for each answer, have readers of their own. */
function hasOtherLayout(sheet: Sheet, { parameters }: RatingModel): boolean {
  const ratings = recogniseColumns(sheet, "ratings", parameters).roles;
  return (
    recogniseColumns(sheet, "items", parameters).roles.includes("parent") ||
    (ratings.includes("answer") && (ratings.includes("parameter") || ratings.includes("question")))
  );
}

/** Bare scores make a worksheet only where neither the study nor another sheet has their items. */
export function isWorksheet(whole: Sheet, model: RatingModel, isOnlySheet: boolean): boolean {
  const sheet = cornerOf(whole);
  const { columns, isExport, recognised } = findLayout(sheet, model);
  if (isExport) return true;
  if (recognised < 2 || columnsMeaning(columns, "name").length === 0) return false;
  if (hasOtherLayout(sheet, model)) return false;
  const isScored = scoreColumns(columns).length > 0;
  const has = (meaning: string): boolean => columns.some((column) => column.meaning === meaning);
  // Without scores, only these tell a worksheet from a log of actions.
  if (!isScored) return has("cause") || has("effect") || has("controls");
  const isOwnText = columns.some(({ heading }) =>
    model.columns?.some(({ name }) => name === heading),
  );
  return (
    WORKSHEET_MEANINGS.some(has) ||
    isOwnText ||
    columns.some(({ expert }) => expert) ||
    (model.items.length === 0 && !has("expert") && isOnlySheet)
  );
}

export function recogniseWorksheet(sheet: Sheet, model: RatingModel, headerRow?: number): Layout {
  const layout = findLayout(sheet, model, { headerRow });
  const meanings = new Map(layout.columns.map(({ position, meaning }) => [position, meaning]));
  const width = (layout.columns.at(-1)?.position ?? -1) + 1;
  const roles = range(width).map((position) => meanings.get(position) ?? "");
  return { kind: "worksheet", headerRow: layout.headerRow, roles };
}

/** The study's scales stay as they are, so scores on another must not pass unseen. */
function checkScales(
  reader: SheetReader,
  layout: WorksheetLayout,
  entries: readonly Entry[],
  { parameters }: RatingModel,
): void {
  let isLongAndUnstated = false;
  for (const column of scoreColumns(layout.columns)) {
    const scale = parameters.find(({ id }) => id === parameterOf(column.meaning));
    const stated = statedRange(column);
    if (!scale) continue;
    isLongAndUnstated ||= !stated && scale.max >= LONG_SCALE_TOP;
    if (!stated || stated.max === scale.max) continue;
    const message = `This heading's scale ends at ${stated.max}, but ${scale.name} runs from ${scale.min} to ${scale.max}.`;
    reader.report(layout.headerRow, column.position, message);
  }
  if (isLongAndUnstated && !layout.isExport && looksShort(highestScore(reader, entries)))
    reader.noteSheet(
      "No score is above 5, and all are read on this study's longer scale. If the sheet's scale is 1 to 5, use “Start from a spreadsheet” under Studies.",
    );
}

function addAnswers(
  { reader, layout }: PlannedSheet,
  scores: readonly Score[],
  ids: ReadonlyMap<Entry, string>,
  answers: AnswerSet,
): void {
  const unasked = new Set<Entry>();
  for (const { entry, scale, expert: name, row, column, answer, reason } of scores) {
    const key = ratingKey(ids.get(entry) ?? "", scale.id);
    const known = lookUp(answers.given, key);
    if (known && JSON.stringify(known) !== JSON.stringify(answer))
      reader.note(
        row,
        column.position,
        "This value is known from data, so the answer here is not used.",
      );
    if (known) continue;
    if (!answers.questions.has(key)) {
      unasked.add(entry);
      continue;
    }
    const expert =
      (!name && layout.expert) || answers.findExpert(reader, row, undefined, name ?? TEAM_NAME);
    if (expert) answers.add(reader, row, column.position, expert, key, answer, reason);
  }
  if (unasked.size > 0)
    reader.noteSheet(
      `The scores of ${count(unasked.size, "item")} are not entered, since the present round does not ask for them. Import the sheet again in the next round.`,
    );
}

function withoutScores(layout: WorksheetLayout): WorksheetLayout {
  return { ...layout, columns: layout.columns.filter(({ meaning }) => meaning !== "residual") };
}

/** The study's own actions become controls first, or the sheet's would stand beside their texts. */
function withoutActionTexts(reader: SheetReader, model: RatingModel): RatingModel {
  if (!hasActionTexts(model)) return model;
  const conversion = textsToControls(model, () => undefined);
  for (const problem of conversion.problems)
    reader.reportSheet(`In the study's worksheet, ${problem}`);
  if (conversion.count > 0)
    reader.noteSheet("The actions that the study holds as text become controls too.");
  return conversion.model;
}

export function importWorksheet(
  sheet: PlannedSheet,
  before: RatingModel,
  panel: readonly { name: string }[],
): ImportedWorksheet<RatingModel> {
  const { reader, layout: chosen } = sheet;
  const meanings = Object.fromEntries(chosen.roles.map((role, column) => [column, role || "skip"]));
  const layout = findLayout(reader.sheet, before, { headerRow: chosen.headerRow, meanings });
  const entries = listEntries(reader, layout);
  const scales = new Map(before.parameters.map((scale) => [scale.id, scale]));
  const isPanels = layout.isExport && !isTeamPanel(panel);
  const scored = isPanels ? withoutScores(layout) : layout;
  if (!isPanels) checkScales(reader, layout, entries, before);
  const { scores, codes, forActions } = readScores(
    reader,
    scored,
    isPanels ? [] : entries,
    scales,
    {},
  );
  const actions = takeActions(reader, scored, entries, before.parameters, forActions);
  const hasActions = actions.layout !== scored;
  const start = hasActions ? withoutActionTexts(reader, before) : before;
  const { model, ids } = mergeEntries(reader, actions.layout, entries, start);
  const tidied = model.items.length > before.items.length ? dropOrphans(model) : model;
  const merged = actions.addTo(tidied, ids);
  if (isPanels) {
    reader.noteSheet("The scores are not read, since they are the panel's and no one expert's.");
    return { model: merged, experts: [], addAnswers() {} };
  }

  const meant = describeCodes(codes);
  if (meant) reader.noteSheet(`Codes are read as ${meant}. A higher score is a higher risk.`);
  checkProducts(reader, layout, scores, scales.size);
  noteRepeatedScores(reader, layout);
  noteUnstored(reader, layout);
  const names = scores.flatMap(({ expert }) => expert ?? (chosen.expert ? [] : TEAM_NAME));
  return {
    model: merged,
    experts: [...new Set(names)],
    addAnswers: (answers) => addAnswers(sheet, scores, ids, answers),
  };
}
