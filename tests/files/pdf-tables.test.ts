import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { range } from "@/lib/engine/core/vector";
import { figures, table, words } from "@/lib/files/report/blocks";
import { writePdf } from "@/lib/files/report/pdf";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";

async function wordsInTable(columns, rows) {
  const chapters = [{ title: "Ranking", blocks: table(columns, rows) }];
  const pdf = await writePdf({
    title: "Made up",
    purpose: "",
    header: { reference: "", status: "", isDraft: false },
    facts: [],
    footer: "",
    createdAt: new Date(0),
    chapters,
  });
  return (await extractText(new Uint8Array(pdf), { mergePages: true })).text.split(/\s+/);
}

test.each([
  ["the FMEA template's grades", FMEA_MODEL.outcome.terms.map(({ name }) => name)],
  [
    "seven long grades",
    ["Negligible", "Marginal", "Moderate", "Substantial", "Intolerable", "Catastrophic", "WWWWWW"],
  ],
  ["fifteen long grades", range(15).map((grade) => `Katastrophenfall${grade}`)],
])("no word breaks in a table with %s", async (_, grades) => {
  const columns = [
    figures("Rank", 0.95),
    words("Item", 4),
    figures("Index", 1.25),
    figures("Range", 2),
    ...grades.map((name) => figures(name, 1.2)),
    figures("Unassigned", 1.6),
  ];
  const row = [
    "1",
    "Druckbegrenzungsventil stuck open",
    "10.000",
    "4.120 to 6.820",
    ...grades.map(() => "100.0%"),
    "<0.1%",
  ];
  const found = await wordsInTable(columns, [row]);
  const written = [...columns.map(({ heading }) => heading), ...row].flatMap((text) =>
    text.split(" "),
  );
  expect(written.filter((word) => !found.includes(word))).toEqual([]);
  expect(found.filter((word) => word === "100.0%")).toHaveLength(grades.length);
});

test("a word wider than the page is broken, and none of it is lost", async () => {
  const found = await wordsInTable(
    [words("W".repeat(200), 1), words("M".repeat(200), 1)],
    [["X".repeat(200), "1"]],
  );
  for (const letter of "WMX") expect(found.join("")).toContain(letter.repeat(200));
});
