import { expect, test } from "vitest";
import { findRows, placeCells, readCells } from "@/lib/shared/translation-rows";

const ROWS = [
  { original: "Pump", label: "Item", text: "" },
  { original: "Seal", label: "Item", text: "Dichtung" },
  { original: "Runs dry,\nthen seizes", label: "Cause", text: "", isLong: true },
  { original: "-5 V rail", label: "Item", text: "" },
  { original: "Low", label: "Word", text: "", shipped: "Niedrig" },
  { original: "Gone", label: "No longer in the study", text: "Weg", isLapsed: true },
];

function paste(clipboard, from = 0) {
  const pasted = placeCells(readCells(clipboard), ROWS.slice(from), ROWS);
  return pasted.ok ? Object.fromEntries(pasted.texts) : pasted.message;
}

test("rows are filtered, and searched in either language", () => {
  const found = (filter, search) => findRows(ROWS, filter, search).map(({ original }) => original);
  expect(found("untranslated", "item")).toEqual(["Pump", "-5 V rail"]);
  expect(found("untranslated", "low")).toEqual([]);
  expect(found("all", "dicht")).toEqual(["Seal"]);
  expect(found("all", "gone")).toEqual([]);
  expect(found("lapsed", "")).toEqual(["Gone"]);
});

test("a column fills downwards, and keeps its place past empty cells and line breaks", () => {
  expect(paste('"Pum\r\npe"\r\n\r\n"Läuft ""trocken"",\nfrisst"\r\n\'-5 V\r\n')).toEqual({
    Pump: "Pum pe",
    "Runs dry,\nthen seizes": 'Läuft "trocken",\nfrisst',
    "-5 V rail": "-5 V",
  });
  expect(paste('"Trocken" gelaufen\nSchiene', 2)).toEqual({
    "Runs dry,\nthen seizes": '"Trocken" gelaufen',
    "-5 V rail": "Schiene",
  });
});

test("two columns are matched by the original, under a heading or not", () => {
  expect(paste("Original\tGerman\tWhere\n'-5 V rail\tSchiene\tItem\nPump\tPumpe\tItem", 5)).toEqual(
    {
      "-5 V rail": "Schiene",
      Pump: "Pumpe",
    },
  );
});

test("what does not fit is refused whole, with its row", () => {
  expect(paste("a\nb\nc", 4)).toContain("the column has 3 rows, and from here the list has 2");
  expect(paste("Pump\tPumpe\nValve\tVentil")).toContain("row 2 translates “Valve”");
  expect(paste(`Pumpe\n${"x".repeat(201)}`)).toContain("row 2 is longer than the 200 characters");
});
