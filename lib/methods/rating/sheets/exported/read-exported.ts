import { controlSections, questionnaire } from "@/lib/engine/methods/methods";
import { groupsOf } from "@/lib/engine/methods/rating/groups";
import { type RatingModel, ratingModelSchema } from "@/lib/engine/methods/rating/model";
import { questionsByKey, type Section } from "@/lib/engine/questions/questionnaire";
import { readStudy } from "@/lib/engine/study/read-study";
import type { Study } from "@/lib/engine/study/study-file";
import type { Book, SheetProblem } from "@/lib/files/sheets/sheet";
import {
  findOriginSheet,
  ID_HEADING,
  ORIGIN_NAME,
  type Origin,
  readOrigin,
} from "@/lib/methods/rating/exports/worksheet-format";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import type { WorksheetMerge } from "@/lib/methods/shared/worksheet-file";
import { TEAM_NAME } from "@/lib/shared/team-scores";
import { applyEdits } from "./apply-edits";
import { matchColumns } from "./match-columns";
import { readEdits, type SheetEdits } from "./read-edits";

export interface ExportedStudy {
  /** Absent if there are problems. */
  study?: Study<RatingModel>;
  /** What was edited since the export, in sentences. */
  changes: string[];
  problems: SheetProblem[];
  notes: SheetProblem[];
}

interface Exported {
  origin: Origin;
  model: RatingModel;
  edits: SheetEdits;
}

const READ_AS_ORDINARY = `Or delete the sheet “${ORIGIN_NAME}”, to read the file as any other worksheet.`;

/** A text says why the book cannot be read as an export, though it is one. */
function openExported(book: Book): Exported | string | undefined {
  const sheet = findOriginSheet(book);
  if (!sheet) return undefined;
  const origin = readOrigin(sheet);
  const { data: model } = ratingModelSchema.safeParse(origin?.study.model);
  if (!origin || !model)
    return `The sheet “${sheet.name}” has been changed. Export the worksheet again. ${READ_AS_ORDINARY}`;
  const matched = matchColumns(book, origin.columns);
  if (!matched) return `The column “${ID_HEADING}” is missing. Put it back. ${READ_AS_ORDINARY}`;
  return { origin, model, edits: readEdits(matched, origin, model) };
}

/** The study with another model, less whatever was said about questions that it no longer asks. */
function withModel(study: Study<RatingModel>, edited: RatingModel): Study<RatingModel> {
  const model = overlayControls(edited);
  const sectionsOf = (asked: RatingModel): Section[] => [
    ...questionnaire(asked, study.weighting?.seeds),
    ...controlSections(asked),
  ];
  const sections = sectionsOf(model);
  const keys = new Set([...questionsByKey(sections).keys(), ...sections.map(({ key }) => key)]);
  const groups = new Set(groupsOf(model).map(({ id }) => id));
  const wasAsked = sectionsOf(study.model);
  const oldKeys = new Set([...questionsByKey(wasAsked).keys(), ...wasAsked.map(({ key }) => key)]);
  return {
    ...study,
    model,
    answers: study.answers.filter(({ question }) => keys.has(question)),
    agreed: study.agreed?.filter(({ question }) => keys.has(question)),
    remarks: study.remarks?.filter(({ about }) => keys.has(about) || !oldKeys.has(about)),
    exclusions: study.exclusions?.filter(({ group }) => group === undefined || groups.has(group)),
  };
}

function withTeamScores(
  study: Study<RatingModel>,
  { scores }: SheetEdits,
  keys: ReadonlySet<string>,
): Study<RatingModel> {
  if (keys.size === 0) return study;
  const [team = { id: "e1", name: TEAM_NAME, weight: 1 }] = study.experts;
  const earlier = new Map(study.answers.map((row) => [row.question, row]));
  const typed = scores.flatMap(({ question, answer }) =>
    answer && keys.has(question)
      ? [{ ...earlier.get(question), expert: team.id, question, answer }]
      : [],
  );
  const kept = study.answers.filter(({ question }) => !keys.has(question));
  return { ...study, experts: [team], answers: [...kept, ...typed] };
}

/**
 * The study in an exported worksheet, with the edits to its first sheet. Undefined for any other
 * book.
 */
export function readExportedStudy(book: Book): ExportedStudy | undefined {
  const exported = openExported(book);
  if (exported === undefined) return undefined;
  const refuse = (messages: string[]): ExportedStudy => ({
    changes: [],
    notes: [],
    problems: messages.map((message) => ({ sheet: "", message })),
  });
  if (typeof exported === "string") return refuse([exported]);

  const { origin, edits } = exported;
  const original = readStudy(origin.study);
  if (!original.ok) return refuse(original.problems.map(({ message }) => message));
  const merge = applyEdits(edits, exported.model, origin.scoredByTeam);
  const { sentences: changes, problems, notes } = merge;
  if (problems.length > 0) return { changes, problems, notes };

  const remodelled = withModel(original.value as Study<RatingModel>, merge.model);
  const keys = new Set(merge.scores.map(({ question }) => question));
  const checked = readStudy(withTeamScores(remodelled, edits, keys));
  if (!checked.ok) return refuse(checked.problems.map(({ message }) => message));
  return { study: checked.value as Study<RatingModel>, changes, problems, notes };
}

/** What an exported worksheet's edits do to a study that has its rows. */
export function mergeExported(
  book: Book,
  model: RatingModel,
  scoredByTeam: boolean,
): WorksheetMerge<RatingModel> | undefined {
  const exported = openExported(book);
  if (exported === undefined) return undefined;
  const refuse = (message: string): WorksheetMerge<RatingModel> => ({
    model,
    scores: [],
    sentences: [],
    notes: [],
    problems: [{ sheet: "", message }],
  });
  if (typeof exported === "string") return refuse(exported);
  const ids = new Set(model.items.map(({ id }) => id));
  const { items } = exported.model;
  if (items.length > 0 && !items.some(({ id }) => ids.has(id)))
    return refuse(
      `This worksheet is from another study. Open it with “Start from a spreadsheet”, on the list of studies. ${READ_AS_ORDINARY}`,
    );
  return applyEdits(exported.edits, model, scoredByTeam);
}
