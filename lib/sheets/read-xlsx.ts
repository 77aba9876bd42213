// Our own reader, because the libraries on offer drop what "never misread in silence" needs: merged cells,
// error cells, and formulas that were saved without a value.
import { cleanCell, refuseBeyond, type Sheet, UnreadableFile } from "./sheet";
import { unpackParts, walkXml } from "./xlsx-parts";

type NumberStyle = "date" | "percent" | "plain";

interface Shared {
  strings: string[];
  styles: NumberStyle[];
  /** Day 0 of its dates, in milliseconds. */
  epoch: number;
  /** Counts cells against the limit, over all sheets. */
  spend: (cells: number) => void;
}

const DAY_MS = 86_400_000;

/** Excel writes characters that XML cannot hold as _x000D_. */
const unescapeText = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (id === 9 || id === 10) return "percent";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
      ? "date"
      : "plain";
  }
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard/gi, "");
  return /[dmyhs]/i.test(bare) ? "date" : bare.includes("%") ? "percent" : "plain";
}

function readStyles(part: Buffer | undefined): NumberStyle[] {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  walkXml(part, {
    open(tag, attribute) {
      if (tag === "numFmt") codes.set(attribute("numFmtId"), attribute("formatCode"));
      if (tag === "cellXfs") inCellStyles = true;
      if (tag === "xf" && inCellStyles)
        styles.push(styleOf(Number(attribute("numFmtId")), codes.get(attribute("numFmtId"))));
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}

function readStrings(part: Buffer | undefined): string[] {
  const strings: string[] = [];
  let [runs, phonetic] = ["", false];
  walkXml(part, {
    open(tag) {
      if (tag === "rPh") phonetic = true;
    },
    close(tag, text) {
      if (tag === "t" && !phonetic) runs += text;
      if (tag === "rPh") phonetic = false;
      if (tag !== "si") return;
      strings.push(cleanCell(unescapeText(runs)));
      runs = "";
    },
  });
  return strings;
}

function placeOf(reference: string): [row: number, column: number] {
  const [, letters = "A", digits = "1"] = /^\$?([A-Z]+)\$?(\d+)$/i.exec(reference) ?? [];
  return [
    Number(digits) - 1,
    [...letters.toUpperCase()].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

interface RawCell {
  type: string;
  style: number;
  value?: string;
  formula: boolean;
}

function readCell(
  { type, style, value, formula }: RawCell,
  { strings, styles, epoch }: Shared,
): [text: string, flaw?: string] {
  if (value === undefined || (value === "" && type === "n")) {
    return formula
      ? ["=…", "This formula was saved without its value. Open the file in a spreadsheet program and save it again."]
      : [""];
  }
  if (type === "s") return [strings[Number(value)] ?? ""];
  if (type === "e") return [value, `This cell holds the error ${value}.`];
  if (type === "b") return [value === "1" ? "TRUE" : "FALSE"];
  if (type === "str" || type === "inlineStr") return [cleanCell(unescapeText(value))];
  const date =
    type === "d" ? new Date(value) : styles[style] === "date" ? new Date(epoch + Number(value) * DAY_MS) : undefined;
  if (date) {
    const shown = date.toLocaleDateString("en-GB", {
      day: "numeric",
      month: "short",
      year: "numeric",
      timeZone: "UTC",
    });
    return [shown, dateFlaw(shown)];
  }
  // Fifteen digits, as Excel shows, so that 0.1 stored as 0.10000000000000001 is 0.1.
  const plain = (factor: number): number => Number((Number(value) * factor).toPrecision(15));
  return [styles[style] === "percent" ? `${plain(100)}%` : String(plain(1))];
}

export function dateFlaw(shown: string): string {
  return `This is a date (${shown}). Excel turns entries such as 6-8 or 1/3 into dates: format the cell as Text, and type it again.`;
}

function readSheet(name: string, part: Buffer | undefined, shared: Shared): Sheet {
  const sheet: Sheet = { name, rows: [], flaws: {}, delimited: false, decimalComma: false };
  const put = (row: number, column: number, text: string, flaw: string | undefined): void => {
    if (text === "") return;
    refuseBeyond(column + 1, "columns");
    shared.spend(Math.max(0, row + 1 - sheet.rows.length) + Math.max(1, column + 1 - (sheet.rows[row]?.length ?? 0)));
    while (sheet.rows.length <= row) sheet.rows.push([]);
    const cells = sheet.rows[row] ?? [];
    while (cells.length < column) cells.push("");
    cells[column] = text;
    if (flaw) sheet.flaws[`${row},${column}`] = flaw;
  };
  const fillMerged = (reference: string): void => {
    const [[top, left], [bottom, right]] = [
      placeOf(reference.split(":")[0] ?? ""),
      placeOf(reference.split(":").at(-1) ?? ""),
    ];
    const text = sheet.rows[top]?.[left];
    // A title merged across the whole sheet need not be copied that far.
    const [lastRow, lastColumn] = [Math.min(bottom, sheet.rows.length - 1), Math.min(right, left + 50)];
    for (let down = top; text && down <= lastRow; down++) {
      for (let across = left; across <= lastColumn; across++) put(down, across, text, sheet.flaws[`${top},${left}`]);
    }
  };

  let [row, column] = [-1, -1];
  let cell: RawCell = { type: "n", style: 0, formula: false };
  walkXml(part, {
    open(tag, attribute) {
      if (tag === "row") [row, column] = [Number(attribute("r") ?? row + 2) - 1, -1];
      if (tag === "mergeCell") fillMerged(attribute("ref") ?? "");
      if (tag !== "c") return;
      const reference = attribute("r");
      [row, column] = reference ? placeOf(reference) : [row, column + 1];
      cell = { type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), formula: false };
    },
    close(tag, text) {
      if (tag === "v") cell.value = text;
      else if (tag === "t") cell.value = (cell.value ?? "") + text;
      else if (tag === "f") cell.formula = true;
      else if (tag === "c") put(row, column, ...readCell(cell, shared));
    },
  });
  return sheet;
}

/** The visible sheets of an XLSX workbook. A merged cell's text is repeated in every cell that it covers. */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const parts = unpackParts(bytes);
  if (!parts.has("xl/workbook.xml")) throw new UnreadableFile("This is not an XLSX workbook. Save it as XLSX or CSV.");
  const links: { id?: string; type: string; part?: Buffer }[] = [];
  walkXml(parts.get("xl/_rels/workbook.xml.rels"), {
    open(tag, attribute) {
      const target = attribute("Target") ?? "";
      if (tag === "Relationship")
        links.push({
          id: attribute("Id"),
          type: attribute("Type") ?? "",
          part: parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`),
        });
    },
  });
  const partOfType = (type: string): Buffer | undefined => links.find((link) => link.type.endsWith(`/${type}`))?.part;

  const listed: { name: string; part?: Buffer }[] = [];
  let epoch = Date.UTC(1899, 11, 30);
  walkXml(parts.get("xl/workbook.xml"), {
    open(tag, attribute) {
      if (tag === "workbookPr" && /^(1|true)$/.test(attribute("date1904") ?? "")) epoch = Date.UTC(1904, 0, 1);
      if (tag === "sheet" && (attribute("state") ?? "visible") === "visible")
        listed.push({ name: attribute("name") ?? "", part: links.find(({ id }) => id === attribute("id"))?.part });
      refuseBeyond(listed.length, "sheets");
    },
  });
  const missing = listed.find(({ part }) => !part);
  if (missing) throw new UnreadableFile(`The workbook is damaged: its sheet “${missing.name}” is missing.`);
  let cells = 0;
  const spend = (more: number): void => {
    cells += more;
    refuseBeyond(cells, "cells");
  };
  const shared = {
    strings: readStrings(partOfType("sharedStrings")),
    styles: readStyles(partOfType("styles")),
    epoch,
    spend,
  };
  return listed.map(({ name, part }) => readSheet(name, part, shared));
}
