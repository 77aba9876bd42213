import type { Scale } from "@/lib/engine/fuzzy/scale";
import { writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import {
  type Question,
  questionsByKey,
  type RatingSection,
  type Section,
  scalesIn,
} from "@/lib/engine/questions/questionnaire";
import type { Book, Sheet } from "@/lib/files/sheets/sheet";
import { isBlank } from "@/lib/methods/shared/sheets/sheet-reader";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { LANGUAGES } from "@/lib/shared/i18n/languages";
import type { Translator } from "@/lib/shared/i18n/translator";
import { findWorkbookMark, itemDigest } from "../workbook-mark";
import { readCellIn } from "./answer-cell";
import { findGlossary, type Glossary, scaleAsShown } from "./glossary";

// Puts an expert's workbook back into English headings and the facilitator's words, which are all
// that the importer knows. No cell moves, so a problem still names the place that the expert sees.

const HEADINGS = [
  "within",
  "item",
  "description",
  "itemId",
  "section",
  "asked",
  "answer",
  "reason",
  "questionKey",
] as const;
const HEADING_SEARCH_ROWS = 20;

interface Source {
  sections: readonly Section[];
  glossary: Glossary;
  /** Of what the workbook was made with. Empty for a sheet that was saved alone. */
  digests: ReadonlySet<string>;
  /** The workbook's language. */
  own: Translator;
  /** The language of whoever will read about its faults. */
  reader: Translator;
}

interface RowReading {
  /** The questions that the row answers. */
  questions: [column: number, question: Question | undefined][];
  /** Why none of its answers can be taken. */
  flaw?: string;
}

/** It may put the facilitator's name for the item back into the cells. */
type RowReader = (cells: string[]) => RowReading;

function headingRowIn({ rows }: Sheet, t: Translator): number {
  const pairs = [
    [t("workbook.item"), t("workbook.itemId")],
    [t("workbook.answer"), t("workbook.questionKey")],
  ];
  return rows
    .slice(0, HEADING_SEARCH_ROWS)
    .findIndex((cells) => pairs.some((pair) => pair.every((heading) => cells.includes(heading))));
}

function shownName(scale: Scale, { glossary, own }: Source): string {
  return scaleAsShown({ kind: "rate", key: "", scale }, glossary, own.language).name;
}

function englishHeadings(headings: readonly string[], source: Source): string[] {
  const english = translatorFor();
  const known = new Map<string, string>();
  for (const key of HEADINGS) known.set(source.own(`workbook.${key}`), english(`workbook.${key}`));
  for (const scale of scalesIn(source.sections)) {
    const name = shownName(scale, source);
    known.set(name, scale.name);
    known.set(
      source.own("workbook.reasonFor", { name }),
      english("workbook.reasonFor", { name: scale.name }),
    );
  }
  return headings.map((heading) => known.get(heading) ?? heading);
}

function questionRows(headings: readonly string[], { sections, own }: Source): RowReader {
  const questions = questionsByKey(sections);
  const keyColumn = headings.indexOf(own("workbook.questionKey"));
  const answerColumn = headings.indexOf(own("workbook.answer"));
  return (cells) => ({ questions: [[answerColumn, questions.get(cells[keyColumn] ?? "")]] });
}

function ratingRows(headings: readonly string[], source: Source): RowReader {
  const { sections, digests, own, reader } = source;
  const items = new Map<string, RatingSection>();
  for (const section of sections) if (section.kind === "rate") items.set(section.item, section);
  const idColumn = headings.indexOf(own("workbook.itemId"));
  const nameColumn = headings.indexOf(own("workbook.item"));
  const columns = scalesIn(sections)
    .map((scale) => ({ scale, column: headings.indexOf(shownName(scale, source)) }))
    .filter(({ column }) => column >= 0);
  const questions: RowReading["questions"] = columns.map(({ scale, column }) => [
    column,
    { kind: "rate", key: "", scale },
  ]);
  return (cells) => {
    const section = items.get(cells[idColumn] ?? "");
    if (!section) return { questions };
    const isAsMade =
      digests.size === 0 || digests.has(itemDigest(section.item, cells[nameColumn] ?? ""));
    // In English, the importer compares the name with the id itself.
    if (!isAsMade && own.language === "en") return { questions };
    // A translated name could be another item's original, and would then contradict the id.
    cells[nameColumn] = section.title;
    return { questions, flaw: isAsMade ? undefined : reader("workbook.otherItem") };
  };
}

/** Gives the cell as the importer reads it, or else why it cannot be read. */
function cellConverter(
  source: Source,
): (typed: string, question: Question) => { text: string } | { flaw: string } {
  const { glossary, own, reader } = source;
  const shownScales = new Map<Scale, Scale>();
  const asShown = (question: Question): Question => {
    if (!("scale" in question)) return question;
    const scale = shownScales.get(question.scale) ?? scaleAsShown(question, glossary, own.language);
    shownScales.set(question.scale, scale);
    return { ...question, scale };
  };
  return (typed, question) => {
    if (typed === own("workbook.notAsked")) return { text: "" };
    const shown = asShown(question);
    const reading = readCellIn(typed, shown, own);
    if (reading.ok) {
      const isWord = reading.answer?.form === "term" || reading.answer?.form === "beliefs";
      // The importer reads these itself, and points out a 6,8 that may be meant as a range.
      const isPlain = own.language === "en" || (own.decimalMark === "." && /^\d+,\d+$/.test(typed));
      return { text: isPlain && !isWord ? typed : writeAnswerCell(reading.answer, question) };
    }
    if (own.language === "en" && reader.language === "en") return { text: typed };
    const forReader = readCellIn(typed, shown, reader);
    return { flaw: forReader.ok ? reading.message : forReader.message };
  };
}

function untranslatedSheet(sheet: Sheet, headingRow: number, source: Source): Sheet {
  const rows = sheet.rows.map((cells) => [...cells]);
  const flaws = { ...sheet.flaws };
  const headings = rows[headingRow] ?? [];
  const isByKey = headings.includes(source.own("workbook.questionKey"));
  const questionsIn = (isByKey ? questionRows : ratingRows)(headings, source);
  const convert = cellConverter(source);
  for (const [row, cells] of rows.entries()) {
    if (row <= headingRow) continue;
    const { questions, flaw } = questionsIn(cells);
    for (const [column, question] of questions) {
      const place = `${row},${column}`;
      const typed = cells[column] ?? "";
      if (flaws[place] && source.reader.language !== "en")
        flaws[place] = source.reader("workbook.notText");
      if (flaws[place] || !question || isBlank(typed)) continue;
      const converted = flaw ? { flaw } : convert(typed, question);
      if ("flaw" in converted) flaws[place] = converted.flaw;
      else cells[column] = converted.text;
    }
  }
  rows[headingRow] = englishHeadings(headings, source);
  return { ...sheet, rows, flaws };
}

function englishTabName(name: string): string | undefined {
  const tab = (["workbook.instructions", "workbook.scales"] as const).find((key) =>
    LANGUAGES.some((language) => translatorFor(language)(key) === name),
  );
  return tab && translatorFor()(tab);
}

/** Any other file comes back as it is. `sections` are in the facilitator's words. */
export function untranslated(book: Book, sections: readonly Section[], reader: Translator): Book {
  const glossary = findGlossary(book.sheets.filter(({ name }) => englishTabName(name)));
  const digests = findWorkbookMark(book)?.original ?? new Set<string>();
  const languages = LANGUAGES.filter((language) => language !== "en" || glossary.size > 0);
  const sheets = book.sheets.map((sheet) => {
    const name = glossary.size > 0 && englishTabName(sheet.name);
    if (name) return { ...sheet, name };
    const own = languages.map(translatorFor).find((t) => headingRowIn(sheet, t) >= 0);
    if (!own) return sheet;
    return untranslatedSheet(sheet, headingRowIn(sheet, own), {
      sections,
      glossary,
      digests,
      own,
      reader,
    });
  });
  return { ...book, sheets };
}
