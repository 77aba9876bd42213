import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { extractText } from "unpdf";
import { describe, expect, test } from "vitest";
import { resultText } from "@/lib/cli/result-text";
import { analyse, synthesise } from "@/lib/engine/methods/methods";
import { conclusionOf } from "@/lib/methods/conclusion";
import { narrowRanking } from "@/lib/methods/rating/results/filters";
import { itemRows, ranking } from "@/lib/methods/rating/results/item-rows";
import { priorityMatrix } from "@/lib/methods/rating/results/matrix";
import { priorityVoices } from "@/lib/methods/rating/results/priority-voices";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import { RATING_TEMPLATES } from "@/lib/methods/rating/templates/catalogue";
import { concordanceInWords, itemRemarks } from "@/lib/methods/rating/wording/figures";
import { composeReport } from "@/lib/server/workflows/export/compose-report";
import { openExportSource } from "@/lib/server/workflows/export/open-source";
import { renderExport } from "@/lib/server/workflows/export/render";
import { fixture, read, root } from "../../support/fixtures";
import { markupOf, sheetsIn } from "../../support/sheets";
import { worksheetStudy } from "../../support/worksheet-study";

const NO_VERDICTS = { thresholds: null, decisions: {} };

const solve = (study) => ({
  model: study.model,
  experts: study.experts,
  result: synthesise(study),
});
const rankingCase = (name) => read(fixture(`ranking/${name}.study`));

const inputOf = (study, changes = {}) => ({
  studyFile: `${JSON.stringify(study)}\n`,
  result: synthesise(study),
  analysis: analyse(study, { trials: 20 }),
  verdicts: NO_VERDICTS,
  roundNumber: 1,
  createdAt: new Date(0),
  facilitator: "Facilitator 1",
  ...changes,
});

const exported = async (source, file) => (await renderExport({ file, source })).body;
const csvRows = async (source, file) =>
  Papa.parse(await exported(source, file), { header: true, skipEmptyLines: true }).data;
const reportText = (source) => JSON.stringify(composeReport(openExportSource(source)).chapters);

describe("a worksheet with a priority table", () => {
  const study = worksheetStudy();
  const solved = solve(study);
  const ranked = ranking(itemRows(solved));
  const source = inputOf(study);

  test("the conclusion leads with the priority, and flags the worst severity", () => {
    const [lead, detail] = conclusionOf(solved);
    expect(lead).toBe("“Shaft seizes: Worn séal” is the greatest risk, with the priority “High”.");
    expect(detail).toContain("1 item is “High” and 2 items are “Low”");
    expect(detail).toContain("“Shaft seizes: Dry bearing” is flagged for the worst Severity");
  });

  test("the report and the workbook hold every reference and text", {
    tags: "slow",
    timeout: 60_000,
  }, async () => {
    const texts = study.model.items.flatMap((item) => [
      item.reference,
      ...Object.values(item.texts ?? {}),
    ]);
    const pdf = await extractText(new Uint8Array(await exported(source, "report.pdf")));
    const files = [
      pdf.text.join(" "),
      markupOf(await exported(source, "report.docx")),
      JSON.stringify(sheetsIn(await exported(source, "workbook.xlsx"))),
    ];
    for (const file of files) for (const text of texts) expect(file).toContain(text);
  });

  test("the ranking's released columns stay first, and a team's heading takes none over", async () => {
    const rows = await csvRows(source, "ranking.csv");
    const headings = Object.keys(rows[0]);
    expect(headings.slice(0, 4)).toEqual(["Rank", "Item", "Within", "Index"]);
    expect(headings.indexOf("Flags")).toBe(headings.indexOf("Item id") + 1);
    expect(rows.find(({ Reference }) => Reference === "P-1")).toMatchObject({
      Item: "Shaft seizes: Dry bearing",
      Status: "assessed",
      "Status (2)": "Open",
      Flags: expect.stringContaining("Worst severity"),
      Priority: "Low",
      "Belief in priority Low": "1",
      "Severity score": "10",
      RPN: "10",
    });
  });

  test("a cell of the matrix shows every level that the third parameter allows", () => {
    const matrix = priorityMatrix(study.model, ranked);
    const cells = matrix.rows.flatMap((row) => row.cells);
    const combinations = (name) =>
      cells
        .flatMap(({ levels }) => levels)
        .reduce((total, level) => total + (level.name === name ? 10 * level.share : 0), 0);
    expect(["High", "Medium", "Low"].map((name) => Math.round(combinations(name)))).toEqual([
      318, 214, 468,
    ]);
    expect(matrix.rows[0].cells[0].items.map(({ item }) => item.id)).toEqual(["dry"]);
    expect(cells.flatMap(({ items }) => items)).toHaveLength(3);
  });

  test.each([
    [{ search: "SEAL shaft" }, ["worn"]],
    [{ search: "p-3" }, ["drip"]],
    [{ only: "severe" }, ["dry"]],
    [{ only: "undecided" }, ["worn", "dry"]],
    [{ only: "severe", search: "sensor" }, []],
    [{ cell: priorityMatrix(study.model, ranked).rows[0].cells[0].key }, ["dry"]],
  ])("%o narrows the ranking", (query, ids) => {
    expect(
      narrowRanking(ranked, study.model, NO_VERDICTS, query).map(({ item }) => item.id),
    ).toEqual(ids);
  });
});

test.each([
  ["a worksheet", worksheetStudy()],
  ["the reference case", read(fixture("priority-fmea.study"))],
])("the voices in the trace of %s add up to the engine's priority", (_, study) => {
  const { result } = solve(study);
  const leaves = Object.entries(result.items).filter(([, { priority }]) => priority);
  expect(leaves.length).toBeGreaterThan(2);
  for (const [id, { priority }] of leaves) {
    const { voices } = priorityVoices(study, result, id);
    for (const [level, belief] of Object.entries(priority.beliefs)) {
      const total = voices.reduce((sum, voice) => sum + voice.weight * voice.beliefs[level], 0);
      expect(total, `${id} ${level}`).toBeCloseTo(belief, 9);
    }
  }
});

describe("a catastrophic item below a harmless one", () => {
  const study = rankingCase("safety-harmless-over-fatal");
  const solved = solve(study);
  const { label, item } = itemRows(solved).find(({ estimate }) => estimate.severe);
  const source = inputOf(study, {
    verdicts: { thresholds: { alarp: 9, intolerable: 9.5 }, decisions: {} },
  });

  test("is flagged in the conclusion and by the command", () => {
    expect(conclusionOf(solved)[1]).toContain(
      `${label} and fatal-L1-C10-P5 are flagged for the worst`,
    );
    const line = resultText("table", solved, undefined)
      .split("\n")
      .find((text) => text.includes(label));
    expect(line).toContain("Worst severity");
  });

  test("is flagged in every table of items", async () => {
    const rowsOf = async (file, key) =>
      (await csvRows(source, file)).filter((row) => row[key] === item.id);
    expect(await rowsOf("ranking.csv", "Item id")).toMatchObject([
      { Band: "Broadly acceptable", Flags: expect.stringContaining("Worst severity") },
    ]);
    expect((await rowsOf("estimates.csv", "Item id"))[0].Flags).toContain("Worst severity");
    expect((await rowsOf("tidy-estimates.csv", "item_id"))[0].severe).toBe("1");
    expect((await rowsOf("tidy-beliefs.csv", "item_id"))[0].severe).toBe("1");
  });

  test.each(["ranking", "roll-up", "chances", `experts.${item.id}`])(
    "is flagged in the chart %s",
    async (name) => {
      expect(await exported(source, `chart.${name}.svg`)).toContain("worst severity");
    },
  );

  test("is flagged in every row of the report that names it", () => {
    const { chapters } = composeReport(openExportSource(source));
    const rows = chapters.flatMap(({ blocks }) => blocks).flatMap((block) => block.rows ?? []);
    const naming = rows.map((row) => row.join(" ")).filter((row) => row.includes(item.name));
    expect(naming.length).toBeGreaterThan(2);
    for (const row of naming) expect(row).toMatch(/worst severity/i);
  });
});

test("a result of release 0.1.0 gains its flags in exports, and its own file stays as it was", async () => {
  const file = JSON.parse(
    readFileSync(`${root}tests/releases/0.1.0/belief-links.result.json`, "utf8"),
  );
  const source = inputOf(file.study, { result: file.result });
  const flagsIn = async (input) =>
    (await csvRows(input, "ranking.csv")).map(({ Flags, RPN }) => [Flags, RPN]);
  const flags = await flagsIn(source);
  expect(flags).toEqual(await flagsIn(inputOf(file.study)));
  expect(flags.join()).toContain("Worst severity");
  expect(JSON.parse(await exported(source, "result.json")).result).toEqual(file.result);
});

describe("in words", () => {
  const remarksOn = (study) =>
    ranking(itemRows(solve(study)))
      .flatMap((row) => itemRemarks(row, study.model))
      .join(" ");

  test("the range is what the missing answers could do", () => {
    expect(remarksOn(rankingCase("unknown-range"))).toMatch(
      /anywhere from 4\.1[12]\d to 6\.8[12]\d/,
    );
  });

  test("a rank rests on ignorance", () => {
    expect(remarksOn(rankingCase("dont-know-demotes"))).toContain("Its rank rests on ignorance");
  });

  test("the panel lies beyond every expert", () => {
    const study = worksheetStudy();
    const answers = study.answers.map((row) => ({
      ...row,
      answer: { form: "value", points: [row.question.endsWith("D") ? 2 : 9] },
    }));
    expect(remarksOn({ ...study, answers })).toMatch(
      /is above every expert's own \(\d\.\d+\)\. Evidential/,
    );
  });

  test("Kendall's W", () => {
    expect(concordanceInWords({ w: 0.696, experts: 3, items: 9 })).toMatch(
      /^The 3 experts largely agree.*W is 0\.70,/,
    );
    expect(concordanceInWords({ w: null, experts: 1, items: 9 })).toBeUndefined();
  });

  test("the report's conclusion warns of a calibration dropout", () => {
    const [conclusion] = composeReport(
      openExportSource(inputOf(rankingCase("calibration-dropout"))),
    ).chapters;
    expect(JSON.stringify(conclusion)).toContain("answered only 1 of 10");
  });
});

test("the report offers no trials of a panel of one, nor schemes that weigh alike", () => {
  const study = worksheetStudy();
  const alone = {
    ...study,
    experts: study.experts.slice(0, 1),
    answers: study.answers.filter(({ expert }) => expert === "e1"),
  };
  const unequal = {
    ...study,
    experts: study.experts.map((expert, place) => ({ ...expert, weight: 1 + place })),
  };
  expect(reportText(inputOf(alone))).not.toMatch(/trial/);
  expect(reportText(inputOf(study))).toMatch(/trials/);
  expect(reportText(inputOf(study))).not.toContain("Weights: ");
  expect(reportText(inputOf(unequal))).toContain("Weights: equal");
});

test("a report that must compute the analysis tells of its progress", () => {
  const shares = [];
  reportText(
    inputOf(worksheetStudy(), {
      analysis: null,
      onAnalysisProgress: (share) => shares.push(share),
    }),
  );
  expect(shares[0]).toBeLessThan(0.01);
  expect(shares.at(-1)).toBeGreaterThanOrEqual(0.75);
});

test.each([
  ["ship-fsa", false],
  ["mil-std-882", false],
  ["fmea", true],
])("the template %s shows an RPN: %s", (id, isShown) => {
  expect(hasRpn(RATING_TEMPLATES[id].model())).toBe(isShown);
});
