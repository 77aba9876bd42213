import type { Scale } from "@/lib/engine/fuzzy/scale";
import { chancePointsInWords } from "@/lib/engine/localised/chance-words";
import { termInWords } from "@/lib/engine/localised/words";
import { writeRatioCell } from "@/lib/engine/notation/ratio-cell";
import { SAATY_STEPS } from "@/lib/engine/pairwise/coach";
import type { ScaledQuestion } from "@/lib/engine/questions/questionnaire";
import { headingCells, textCell, type WorkSheet } from "@/lib/files/sheets/write-xlsx";
import type { Translator } from "@/lib/shared/i18n/translator";
import { rangeInWords, WRAP } from "./cells";

function strengthOf(ratio: number, t: Translator): string {
  if (ratio === 1) return t("workbook.equal");
  const times = t.number(Math.round(Math.max(ratio, 1 / ratio)));
  return t(ratio > 1 ? "workbook.firstMore" : "workbook.secondMore", { times });
}

/**
 * Also the source of the cells' lists: `rangeOf` gives each scale's, and the comparisons' under "".
 */
export function scalesSheet(
  scales: readonly Scale[],
  chances: readonly ScaledQuestion[],
  t: Translator,
): { sheet: WorkSheet; rangeOf: Map<string, string> } {
  const lists = [
    ...scales.map((scale) => ({
      id: scale.id,
      heading: [rangeInWords(scale, t), scale.description ?? ""],
      choices: scale.terms.map((term) => [
        term.name,
        t("workbook.termMeaning", {
          description: term.description ?? "",
          shape: termInWords(term, t),
        }).trim(),
      ]),
    })),
    ...[...new Map(chances.map((question) => [question.kind, question])).values()].map(
      (question) => ({
        id: question.kind,
        heading: [
          t(question.kind === "chance" ? "workbook.probabilities" : "workbook.severities"),
          "",
        ],
        choices: question.scale.terms.map(({ name, description = "", shape }) => [
          name,
          question.kind === "chance"
            ? `${description} ${chancePointsInWords(shape, question.period, t)}`.trim()
            : description,
        ]),
      }),
    ),
    {
      id: "",
      heading: [t("workbook.comparisons"), t("workbook.steps")],
      choices: SAATY_STEPS.toReversed().map((ratio) => [
        writeRatioCell(ratio),
        strengthOf(ratio, t),
      ]),
    },
  ];
  const sheet: WorkSheet = { name: t("workbook.scales"), widths: [38, 95], rows: [] };
  const nonAnswers = [
    ["?", t("workbook.unknown")],
    ["n/a", t("workbook.abstain")],
  ];
  const rangeOf = new Map<string, string>();
  for (const { id, heading, choices } of lists) {
    const first = sheet.rows.push(headingCells(heading)) + 1;
    const last = sheet.rows.push(
      ...[...choices, ...nonAnswers].map((row) =>
        row.map((cell) => textCell(cell, { ...WRAP, format: "@" })),
      ),
    );
    rangeOf.set(id, `${sheet.name}!$A$${first}:$A$${last}`);
    sheet.rows.push([]);
  }
  return { sheet, rangeOf };
}
