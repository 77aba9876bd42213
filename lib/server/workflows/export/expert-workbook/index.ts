import { type Section, scalesIn } from "@/lib/engine/questions/questionnaire";
import { writeXlsx } from "@/lib/files/sheets/write-xlsx";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import { type ExpertWorkbook, instructionsSheet } from "./instructions";
import { listsFor, questionSheet } from "./questions";
import { ratingsSheet } from "./ratings";
import { scalesSheet } from "./scales";

/** An expert's questionnaire as a workbook, with what they have answered so far. */
export function writeExpertWorkbook(workbook: ExpertWorkbook, t: Translator): Promise<Buffer> {
  const { view } = workbook;
  const scales = scalesIn(view.sections);
  const chances = view.sections.flatMap((section) =>
    section.kind === "chance" ? section.questions : [],
  );
  const { sheet, rangeOf } = scalesSheet(scales, chances, t);
  const ofKind = (kind: Section["kind"]): ExpertView => ({
    ...view,
    sections: view.sections.filter((section) => section.kind === kind && !section.supposing),
  });
  const comparisons = questionSheet(t("workbook.comparisons"), ofKind("compare"), t);
  comparisons.validations = [
    {
      cells: `C2:C${comparisons.rows.length}`,
      choices: rangeOf.get("") ?? "",
      prompt: t("workbook.comparePrompt"),
      warning: t("workbook.compareWarning"),
    },
  ];
  const probabilities = questionSheet(t("workbook.probabilities"), ofKind("chance"), t);
  probabilities.validations = listsFor(ofKind("chance").sections, rangeOf, t);
  const supposed = view.sections.filter(({ supposing }) => supposing);
  const withControls = questionSheet(
    t("workbook.withControls"),
    { ...view, sections: supposed },
    t,
  );
  withControls.validations = listsFor(supposed, rangeOf, t);
  const answerable = [
    probabilities,
    comparisons,
    ratingsSheet(ofKind("rate"), scales, rangeOf, t),
    withControls,
    questionSheet(t("workbook.calibration"), ofKind("seed"), t),
  ];
  return writeXlsx([
    instructionsSheet(workbook, t),
    ...answerable.filter(({ rows }) => rows.length > 1),
    sheet,
  ]);
}
