import { isDeepStrictEqual } from "node:util";
import { allControlSections, questionnaire } from "@/lib/engine/methods/methods";
import type { AnswerRow } from "@/lib/engine/panel/records";
import type { Study } from "@/lib/engine/study/study-file";
import { formatSheetProblem } from "@/lib/files/sheets/sheet";
import type { Hints } from "@/lib/server/sheet-plans/hints";
import { knownWordsOf, planImport } from "@/lib/server/sheet-plans/plan";
import { untranslated } from "@/lib/server/sheet-plans/translated/untranslated";
import { findWorkbookMark } from "@/lib/server/sheet-plans/workbook-mark";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Side } from "@/lib/shared/importing/layout";
import { count } from "@/lib/shared/text";
import { CommandError } from "./errors";
import { note, printable, problemsError } from "./files";
import { readBookFile } from "./sheet-file";

interface AnswerSheet {
  path: string;
  encoding?: string;
  negativeFavours?: Side;
}

const HINTS: Hints = {
  "sign-not-chosen": "Add --negative-favours left or --negative-favours right.",
  "rule-base": "Read it with credence rules --sheet.",
};

/** The study file with a sheet's answers added. Where both answer a question, the sheet wins. */
export async function withSheetAnswers(
  json: unknown,
  check: (file: unknown) => Study,
  { path, encoding, negativeFavours }: AnswerSheet,
): Promise<unknown> {
  const file = json as Partial<Study> | null;
  // Until the sheet is in, calibration may have no answers to give weights from.
  const study = check(
    file?.weighting?.method === "calibration"
      ? { ...file, weighting: { ...file.weighting, method: "equal" } }
      : file,
  );
  const { model, experts: panel, weighting } = study;
  const seedNames = weighting?.seeds?.map(({ name }) => name) ?? [];
  const book = await readBookFile(
    path,
    [...knownWordsOf({ model, panel }), ...seedNames],
    encoding,
  );
  const expert = findWorkbookMark(book)?.expert ?? (panel.length === 1 ? panel[0]?.id : undefined);
  const sections = [...questionnaire(model, weighting?.seeds), ...allControlSections(model)];
  const plan = planImport(untranslated(book, sections, translatorFor()), {
    model,
    panel,
    expert,
    asked: { model, sections },
    answersOnly: true,
    negativeFavours,
    hints: HINTS,
  });
  if (plan.problems.length > 0)
    throw problemsError(path, plan.problems.map(formatSheetProblem).map(printable));
  for (const remark of plan.notes) note(formatSheetProblem(remark));

  const added: AnswerRow[] = [...plan.answers.byExpert].flatMap(([id, entries]) =>
    [...entries].flatMap(([question, { answer, rationale }]) =>
      answer ? [{ expert: id, question, answer, rationale }] : [],
    ),
  );
  if (added.length === 0) throw new CommandError(`${path} holds no answers.`);
  const inSheet = ({ expert: id, question }: AnswerRow): AnswerRow["answer"] | null | undefined =>
    plan.answers.byExpert.get(id)?.get(question)?.answer;
  const replaced = study.answers.filter(
    (row) => inSheet(row) && !isDeepStrictEqual(inSheet(row), row.answer),
  ).length;
  if (replaced > 0)
    note(`the sheet replaces ${count(replaced, "different answer")} in the study file.`);
  return { ...file, answers: [...study.answers.filter((row) => !inSheet(row)), ...added] };
}
