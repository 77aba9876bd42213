import type { Book } from "@/lib/files/sheets/sheet";
import { rowsOf } from "@/lib/methods/rating/worksheet/rows";
import type { WorksheetReading } from "@/lib/methods/shared/sheets/worksheet-reading";
import { count } from "@/lib/shared/text";
import { type ExportedStudy, readExportedStudy } from "./read-exported";

function summaryOf({ study, changes }: ExportedStudy): string[] {
  if (!study) return [];
  const rows = count(rowsOf(study.model.items).length, "row");
  const answers = `${count(study.answers.length, "answer")} from ${count(study.experts.length, "expert")}`;
  const controls = study.model.controls?.length ?? 0;
  const held = controls > 0 ? `${rows}, ${count(controls, "control")}` : rows;
  return [
    `The study “${study.title}”, as Credence exported it, with its own scales and settings.`,
    ...changes,
    `It has ${held}, and ${answers}.`,
  ];
}

/**
 * An exported worksheet as a new study. It leaves nothing to guess, so it has no columns to
 * correct.
 */
export function readExportedWorksheet(book: Book): WorksheetReading | undefined {
  const exported = readExportedStudy(book);
  if (!exported) return undefined;
  const { study, problems, notes } = exported;
  const { min = 0, max = 0 } = study?.model.outcome ?? {};
  return {
    study,
    problems,
    notes,
    sheetNames: [],
    sheet: 0,
    headerRow: 0,
    topRows: [],
    columns: [],
    range: { min, max },
    questions: { codes: [], hasDetectionCodes: false },
    summary: summaryOf(exported),
  };
}
