import { dropOrphans } from "@/lib/editing/model";
import { DEFAULT_WORDS } from "@/lib/engine/methods/causal/chances";
import { isRatingModel } from "@/lib/engine/methods/families";
import { checkModel, type Model, questionnaire } from "@/lib/engine/methods/methods";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { Seed } from "@/lib/engine/panel/weighting";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { lookUp } from "@/lib/engine/validation/fields";
import { type Book, fold, type Sheet, type SheetProblem } from "@/lib/sheets/sheet";
import { AnswerSet } from "./answer-set";
import { doubtTreeColumns } from "./doubts";
import { findMatrices } from "./find-matrices";
import type { Choices, Layout, SheetKind } from "./layout";
import { readItems } from "./read-items";
import { groupOfMatrix, readMatrices } from "./read-matrices";
import { type Person, readPanel } from "./read-panel";
import { readRatings } from "./read-ratings";
import { SheetReader } from "./reader";
import { HEADING_WORDS, recogniseColumns } from "./recognise";

export interface ImportContext {
  /** The draft, which items are added to. */
  model: Model;
  seeds?: Seed[];
  panel: Person[];
  /** What answers must fit. Absent before the first round, when they must fit the draft as the file leaves it. */
  asked?: { model: Model; sections: Section[] };
  /** Whose answers they are, where a sheet does not say. */
  expert?: string;
  /** Read only answers, and refuse what a preview would merely point out. */
  answersOnly?: boolean;
}

export interface ImportPlan {
  layouts: Layout[];
  problems: SheetProblem[];
  notes: SheetProblem[];
  model: Model;
  panel: Person[];
  answers: AnswerSet;
}

/** Sheets of our own workbooks that hold nothing to import. */
const FOR_READING = ["instructions", "scales"];
const GUESSING_ROWS = 200;

const NOTHING_RATED: RatingModel = { method: "belief-links", parameters: [], outcome: DEFAULT_WORDS, items: [] };

/** A causal model has no items or parameters for a sheet to name: its answers go by their question keys. */
export function ratedPart(model: Model): RatingModel {
  return isRatingModel(model) ? model : { ...NOTHING_RATED, given: model.given };
}

export function knownWordsOf({ model: source, panel }: Pick<ImportContext, "model" | "panel">): string[] {
  const model = ratedPart(source);
  const named = [...model.parameters, ...panel, ...model.items, ...model.parameters.flatMap(({ terms }) => terms)];
  return [...HEADING_WORDS, ...model.parameters.map(({ id }) => id), ...named.map(({ name }) => name)];
}

/** `hasItems` is whether the study, or another sheet, has items for a worksheet's ratings to refer to. */
function guessKind(sheet: Sheet, { parameters }: RatingModel, hasItems: boolean): SheetKind {
  if (FOR_READING.includes(fold(sheet.name))) return "skip";
  const rolesAs = (kind: SheetKind): string[] => recogniseColumns(sheet, kind, parameters).roles;
  const [ratings, panel, items] = [rolesAs("ratings"), rolesAs("panel"), rolesAs("items")];
  const hasAnswers =
    ratings.some((role) => role.startsWith("rate:")) ||
    (ratings.includes("answer") && ratings.some((role) => role === "parameter" || role === "question"));
  const saysWhat = ratings.some((role) => ["level", "id", "question"].includes(role));
  if (
    items.includes("level")
      ? hasItems && (hasAnswers || (ratings.includes("expert") && ratings.includes("level")))
      : hasAnswers && saysWhat
  )
    return "ratings";
  if (
    panel.includes("email") ||
    panel.includes("surname") ||
    (panel.includes("name") &&
      (panel.includes("weight") || /panel|expert/i.test(sheet.name) || !items.includes("level")) &&
      !hasAnswers)
  )
    return "panel";
  return items.includes("level") ? "items" : "skip";
}

const TREE_HEADING = /^((potential)?failuremode|hazard|(sub-?)?system|component|level\d+|parent)$/;

/** "Item" or "Name" also heads action logs and lists of revisions; these headings mean a tree. */
function isPlainlyTree({ rows }: Sheet): boolean {
  return rows.slice(0, GUESSING_ROWS).some((cells) => cells.some((cell) => TREE_HEADING.test(fold(cell))));
}

export function planImport({ sheets }: Book, context: ImportContext, corrections: Choices["sheets"] = {}): ImportPlan {
  const [draft, asked] = [ratedPart(context.model), context.asked && ratedPart(context.asked.model)];
  const readers = sheets.map((sheet) => new SheetReader(sheet));
  const hasPlainTree = sheets.some(
    (sheet) => isPlainlyTree(sheet) && (draft.items.length === 0 || guessKind(sheet, draft, true) === "items"),
  );
  const treeElsewhere = sheets.some(
    (sheet) => guessKind(sheet, draft, true) === "items" && (!hasPlainTree || isPlainlyTree(sheet)),
  );
  const hasItems = draft.items.length > 0 || treeElsewhere;
  const layoutOf = (sheet: Sheet, position: number, model: RatingModel): Layout => {
    const { kind: chosen, headerRow, roles, expert } = corrections[position] ?? {};
    const likely = guessKind(sheet, model, hasItems);
    const guessed = likely === "items" && hasPlainTree && !isPlainlyTree(sheet) ? "skip" : likely;
    const isMatrix =
      guessed !== "ratings" &&
      !FOR_READING.includes(fold(sheet.name)) &&
      findMatrices(sheet, model, GUESSING_ROWS).length > 0;
    const fallback = context.answersOnly && sheets.length === 1 ? "ratings" : "skip";
    const kind = chosen ?? (isMatrix ? "matrices" : context.answersOnly && guessed !== "ratings" ? fallback : guessed);
    const recognised = recogniseColumns(sheet, kind, model.parameters, headerRow);
    return { ...recognised, roles: roles ?? recognised.roles, expert: expert || context.expert };
  };
  const each = (layouts: Layout[], kind: SheetKind, read: (reader: SheetReader, layout: Layout) => void): void => {
    for (const [position, reader] of readers.entries())
      if (layouts[position]?.kind === kind) read(reader, layouts[position]);
  };

  // The tree first, since ratings and matrices are recognised by its names.
  const first = sheets.map((sheet, position) => layoutOf(sheet, position, draft));
  let [model, panel] = [draft, context.panel];
  each(first, "items", (reader, layout) => {
    if (draft !== context.model) {
      reader.report(
        undefined,
        undefined,
        "A fault tree or a network is built, or imported from Open-PSA or BIF, under Model.",
      );
      return;
    }
    model = dropOrphans({ ...model, items: readItems(reader, layout, model.items) });
    doubtTreeColumns(reader, layout, model.parameters);
  });
  each(first, "panel", (reader, layout) => {
    panel = readPanel(reader, layout, panel);
  });
  const layouts = first.map((layout, position) => {
    const sheet = sheets[position];
    const again =
      sheet && layout.kind !== "items" && layout.kind !== "panel" ? layoutOf(sheet, position, asked ?? model) : layout;
    const named = panel.find(({ name }) => fold(name) === fold(sheet?.name ?? ""));
    return { ...again, expert: again.expert ?? named?.id };
  });

  // Before the first round, a matrix for a group with equal weights is a wish to have it compared.
  each(context.asked ? [] : layouts, "matrices", (reader) => {
    for (const heading of findMatrices(reader.sheet, model)) {
      const group = groupOfMatrix(reader, heading);
      if (group && lookUp(model.weights, group.id) === undefined)
        model = { ...model, weights: { ...model.weights, [group.id]: "compare" } };
    }
  });
  const whole = draft === context.model ? model : context.model;
  const answers = new AnswerSet(asked ?? model, context.asked?.sections ?? questionnaire(whole, context.seeds), panel);
  each(layouts, "ratings", (reader, layout) => {
    for (const { row } of findMatrices(reader.sheet, answers.model, layout.headerRow))
      reader.report(row, undefined, "This is a pairwise matrix on a sheet of ratings. Move it to a sheet of its own.");
    readRatings(reader, layout, answers, context.answersOnly ?? false);
    if (!context.answersOnly && reader.namesUnknownItems)
      reader.note(
        undefined,
        undefined,
        "If the items are new, first import this sheet as Systems and failure modes, and then again as Ratings.",
      );
  });
  each(layouts, "skip", (reader) => {
    const { name, rows } = reader.sheet;
    if (sheets.length > 1 && rows.length > 0 && !FOR_READING.includes(fold(name)))
      reader.note(undefined, undefined, "This sheet is not read.");
  });
  each(layouts, "matrices", (reader, layout) => readMatrices(reader, layout, answers));

  const problems = readers.flatMap((reader) =>
    reader.problems.toSorted((one, other) => (one.row ?? -1) - (other.row ?? -1)),
  );
  const [fault] = !context.asked && answers.size > 0 ? checkModel(whole) : [];
  if (fault)
    problems.push({
      sheet: "",
      message: `Answers need a model without faults. ${fault.about ? `${fault.about}: ` : ""}${fault.message}`,
    });
  if (layouts.every(({ kind }) => kind === "skip"))
    problems.push({
      sheet: "",
      message: context.answersOnly
        ? "No sheet with ratings or matrices was recognised."
        : "Nothing was recognised. Say below what the sheet holds.",
    });
  return { layouts, problems, notes: readers.flatMap((reader) => reader.notes), model: whole, panel, answers };
}
