import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { RatingSection } from "@/lib/engine/questions/questionnaire";
import { columnName } from "@/lib/files/sheets/sheet";
import { headingCells, textCell, type WorkSheet } from "@/lib/files/sheets/write-xlsx";
import { writeCellIn } from "@/lib/server/sheet-plans/translated/answer-cell";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import { INPUT, QUIET, WRAP } from "./cells";

/** Excel holds no more in a cell. */
const MAX_CELL_LENGTH = 32_767;

/**
 * All that the expert is told of an item. It shares one cell, since a column under one of the
 * team's own headings could be read as answers when the workbook comes back.
 */
function aboutItem(
  { reference, description, texts = [], trail }: RatingSection,
  attachments: ExpertView["attachments"],
  t: Translator,
): string {
  const files = attachments
    .filter(({ item }) => trail.some(({ id }) => id === item))
    .map(({ name, caption }) => caption || name);
  const lines = [
    reference && t("workbook.reference", { reference }),
    description,
    ...texts.map(({ heading, text }) => `${heading}: ${text}`),
    files.length > 0 && t("workbook.seeFiles", { files: files.join("; ") }),
  ];
  const about = lines.filter(Boolean).join("\n");
  if (about.length <= MAX_CELL_LENGTH) return about;
  const cutShort = t("workbook.cutShort");
  return about.slice(0, MAX_CELL_LENGTH - cutShort.length).replace(/\p{Surrogate}/u, "") + cutShort;
}

export function ratingsSheet(
  { sections, entries, attachments }: ExpertView,
  scales: readonly Scale[],
  rangeOf: Map<string, string>,
  t: Translator,
): WorkSheet {
  const rows = sections
    .filter((section) => section.kind === "rate")
    .map((section) => {
      const { item, title, trail, questions } = section;
      const asked = scales.map(({ id }) => questions.find(({ scale }) => scale.id === id));
      return [
        textCell(
          trail
            .slice(0, -1)
            .map(({ name }) => name)
            .join(" › "),
          QUIET,
        ),
        textCell(title, WRAP),
        ...asked.map((question) =>
          question
            ? textCell(writeCellIn(entries[question.key]?.answer, question, t), INPUT)
            : textCell(t("workbook.notAsked"), QUIET),
        ),
        textCell(aboutItem(section, attachments, t), QUIET),
        ...asked.map((question) =>
          question ? textCell(entries[question.key]?.rationale ?? "", INPUT) : null,
        ),
        textCell(item, QUIET),
      ];
    });
  return {
    name: t("workbook.ratings"),
    rows: [
      headingCells([
        t("workbook.within"),
        t("workbook.item"),
        ...scales.map(({ name }) => name),
        t("workbook.description"),
        ...scales.map(({ name }) => t("workbook.reasonFor", { name })),
        t("workbook.itemId"),
      ]),
      ...rows,
    ],
    widths: [22, 32, ...scales.map(() => 22), 44, ...scales.map(() => 28), 18],
    frozen: { rows: 1, columns: 2 },
    validations: scales.map(({ id, min, max }, position) => ({
      cells: `${columnName(position + 2)}2:${columnName(position + 2)}${rows.length + 1}`,
      choices: rangeOf.get(id) ?? "",
      prompt: t("workbook.rangePrompt", { min: t.number(min), max: t.number(max) }),
    })),
  };
}
