import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import {
  appraisalTexts,
  typedAppraisal,
} from "@/components/facilitator/appraisal/appraisal-fields";
import { resultText } from "@/lib/cli/result-text";
import { analyse, synthesise } from "@/lib/engine/methods/methods";
import { appraisalFieldsOf, appraisalOf } from "@/lib/methods/appraisal";
import { exportsOf } from "@/lib/methods/catalogue";
import { matrixMoves as treeMoves } from "@/lib/methods/fault-tree/results/matrix-moves";
import { matrixAxes } from "@/lib/methods/rating/results/matrix";
import { matrixMoves } from "@/lib/methods/rating/results/matrix-moves";
import { bestSetText } from "@/lib/methods/shared/appraisal/best-set";
import { spendPlot } from "@/lib/methods/shared/appraisal/spend-plot";
import { costRows } from "@/lib/methods/shared/appraisal/text-tables";
import { kindOfUnit, money } from "@/lib/methods/shared/appraisal/units";
import { NO_EXCUSE } from "@/lib/methods/shared/appraisal/verdict";
import { composeReport } from "@/lib/server/workflows/export/compose-report";
import { openExportSource } from "@/lib/server/workflows/export/open-source";
import { renderExport } from "@/lib/server/workflows/export/render";
import { withPriorityTable } from "../support/appraised";
import { fixture, read } from "../support/fixtures";
import { markupOf, sheetsIn } from "../support/sheets";

function studyOf(name, change = (_file) => {}) {
  const file = fixture(`${name}.study`);
  change(file);
  return read(file);
}

const solve = (study) => ({ ...study, result: synthesise(study) });
const viewOf = (study) => appraisalOf(solve(study), analyse(study, { trials: 50 }).controls);
const byId = (view) => Object.fromEntries(view.controls.map((own) => [own.control.id, own]));

const inputOf = (study, verdicts = {}) => ({
  studyFile: `${JSON.stringify(study)}\n`,
  result: synthesise(study),
  analysis: analyse(study, { trials: 20 }),
  verdicts: { thresholds: null, decisions: {}, ...verdicts },
  roundNumber: 1,
  createdAt: new Date(0),
  facilitator: "Facilitator 1",
});
const exported = async (source, file, hide = undefined) =>
  (await renderExport({ file, source, hide })).body;
const chaptersOf = (source, hide = undefined) =>
  composeReport(openExportSource(source, hide)).chapters;

test("the HSE's explosion is worth up to £92,835", () => {
  const view = viewOf(studyOf("controls-explosion", (file) => (file.appraisal.unit = "GBP")));
  expect(view.terms).toContain("The disproportion factor is 10");
  expect(byId(view).inert).toMatchObject({
    effect: "It lowers the risk from £371 to £0 a year (100% less).",
    verdict: { label: "Worth it", text: "Worth up to £92,835; it costs £90,000." },
    ratio: "It costs £9.69 for each £1 of loss averted, both gross and net.",
    turning:
      "The verdict turns if the cost rises by more than £2,835 (3.15%). No discount rate turns it.",
    survival: expect.stringContaining("there is no panel to resample"),
  });
});

describe("the ship", () => {
  const view = viewOf(studyOf("controls-ship"));
  const { mist, lagging, watch } = byId(view);

  test("has a cost for each death averted, gross and net", () => {
    expect(mist.ratio).toBe(
      "It costs $1,839,604 for each death averted, gross, and $1,429,598 net of its savings.",
    );
    expect(watch.verdict).toMatchObject({
      isWorthIt: false,
      text: "Worth up to $787,500; it costs $986,576.",
    });
    expect(watch.turning).toBe(
      "The verdict turns if the cost falls by $199,076 (20.2%), or if the discount rate, now 5%, rises to 7.4%.",
    );
    expect(watch.survival).toMatch(/^The verdict holds in \d+% of 50 resampled panels\.$/);
  });

  test("says when fewer experts re-rated than rated", () => {
    expect(lagging.parts[0].cautions).toEqual(["Re-rated by only 2 of 3 experts"]);
    expect(mist.parts[0].cautions).toEqual([]);
  });

  test("answers for any budget as a synthesis for that budget does", () => {
    for (const budget of [25_000, 54_999, 55_000, 600_000, 1_100_000, 9_000_000]) {
      const own = viewOf(studyOf("controls-ship", (file) => (file.appraisal.budget = budget)));
      const fromFrontier = { ...view.spending, chosen: undefined };
      expect(bestSetText(fromFrontier, budget)).toEqual(bestSetText(own.spending, budget));
    }
    expect(bestSetText(view.spending, 1_100_000)[0]).toBe(
      "For $1,100,000, the best set is “Lag hot surfaces”, “Second watchkeeper” and “Guard rails”.",
    );
  });

  test("explains a set whose risk before is not the whole panel's", () => {
    const { spending } = viewOf(studyOf("controls-ship"));
    expect(bestSetText(spending, 60_000)).toContain(
      "Those figures count only the experts who re-rated; the whole panel puts today's risk at 0.0278.",
    );
  });

  test("has its controls and accepted risks as the report's actions", () => {
    const study = studyOf("controls-ship");
    const { controls, items } = study.model;
    const acceptances = { [items.at(-1).id]: { reason: "Too rare to matter.", by: "", at: "" } };
    const source = openExportSource(inputOf(study, { controls, acceptances }));
    const { chapters } = composeReport(source);
    const actions = JSON.stringify(chapters.find(({ title }) => title.endsWith("Actions")));
    expect(actions).toContain("Water mist (proposed)");
    expect(actions).toContain("Accepted: Too rare to matter.");
  });

  test("says what a budget that fits nothing would need", () => {
    expect(bestSetText(view.spending, 100)).toEqual([
      "A budget of $100 buys no control that lowers the risk.",
      "The cheapest choice that does is “Guard rails”, for $25,000.",
    ]);
  });

  test("never calls an unproven set the best", () => {
    const frontier = { ...view.spending.frontier, exact: false };
    const [lead] = bestSetText({ ...view.spending, frontier }, 30_000);
    expect(lead).toBe("For $30,000, a good set is “Lag hot surfaces”.");
  });

  test("plots the risk that each set leaves, as its sentence gives it", () => {
    const { spots, spotFor } = spendPlot(view.spending);
    const shareLeft = spotFor(1_100_000).y / spots[0].y;
    expect(0.02775 * shareLeft).toBeCloseTo(0.00645, 5);
    expect(spots.filter(({ x, y }) => x < 0 || x > 100 || y < 0 || y > 100)).toEqual([]);
  });

  test("gives a negative net cost no size", () => {
    const saving = studyOf("controls-ship", (file) => (file.model.controls[3].yearlySaving = 9000));
    expect(costRows(viewOf(saving))[4]).toContain("Pays for itself");
  });

  test("without a loss, has only points gained for the cost", () => {
    const text = resultText(
      "table",
      solve(studyOf("controls-ship", (file) => delete file.model.loss)),
      undefined,
    );
    expect(text).toContain("Points gained for the cost");
    expect(text).toContain("give the model a loss");
    expect(text).not.toMatch(/Worth|Gross|death averted/);
  });

  test("with a priority table, has an arrow on its matrix for each move", async () => {
    const study = studyOf("controls-ship", withPriorityTable);
    const moves = matrixMoves(solve(study), matrixAxes(study.model));
    expect(moves.map(({ text }) => text).join()).toContain("“Water mist” takes “Engine room fire”");
    const svg = String(await exported(inputOf(study), "chart.matrix.svg"));
    expect(svg.match(/<circle/g)).toHaveLength(
      new Set(moves.map(({ from, to }) => from + to)).size,
    );
  });
});

describe("the cooling system", () => {
  test("warns of a control in the best set that is not worth its cost alone", () => {
    expect(bestSetText(viewOf(studyOf("controls-cooling")).spending, 10_000).join(" ")).toContain(
      "is “New seal on A” and “Battery”. It costs €10,000, and lowers the risk from 1,524 to 218 units of loss a year (86% less). Judged alone, “Battery” costs more than it is worth.",
    );
  });

  test("says when a control makes things worse, or is not rated", () => {
    const study = studyOf("controls-cooling", ({ model }) => {
      model.controls.push(
        { id: "bad", name: "Bypass", affects: ["power"], cost: 1 },
        { id: "new", name: "Idea", affects: ["a"], cost: 1 },
      );
      model.given = { "with/bad/chance/power": { form: "value", points: [0.5] } };
    });
    const controls = byId(viewOf(study));
    expect(controls.bad.effect).toMatch(/^It makes things worse: the risk rises from 1,524 to /);
    expect(controls.bad.verdict.isWorthIt).toBe(false);
    expect(controls.new.effect).toBe("Not rated yet, so its effect is unknown.");
    expect(controls.new.verdict).toBeUndefined();
  });
});

test("an event moves on its tree's risk matrix as it would with the control's value known", () => {
  const rare = { form: "value", points: [1e-9] };
  const controlled = studyOf("tree-winch", ({ model }) => {
    model.controls = [{ id: "twin", name: "Twin filter", affects: ["filter"] }];
    model.given = { ...model.given, "with/twin/chance/filter": rare };
  });
  const changed = studyOf("tree-winch", ({ model }) => {
    model.given = { ...model.given, "chance/filter": rare };
  });
  const solved = solve(controlled);
  const before = solved.result.events.filter.risk;
  const after = synthesise(changed).events.filter.risk;
  expect(solved.result.controls.twin.items.filter).toMatchObject({
    index: after.index,
    before: { index: before.index },
  });
  expect(after.band).not.toBe(before.band);
  expect(treeMoves(solved, controlled.model.risk)).toMatchObject([
    {
      from: expect.stringMatching(`^${before.band}/`),
      to: expect.stringMatching(`^${after.band}/`),
    },
  ]);
  const [own] = viewOf(controlled).controls;
  expect(own.parts[0].changes.at(-1)).toMatchObject({ name: "Risk index", before: "7.33" });
  expect(own.effect).toContain("in probability");
});

test("a network's control is judged by the appraised query", () => {
  const study = studyOf("network-fpso", (file) => {
    file.model.controls = [{ id: "guard", name: "Guard", affects: ["X"], cost: 500 }];
    file.model.given = { "with/guard/chance/X/yes": { form: "value", points: [0.1] } };
    file.appraisal = { consequence: 2, unit: "deaths", query: "W" };
  });
  const { guard } = byId(viewOf(study));
  const { before, after } = guard.figures.probability;
  expect(guard.parts[0].changes[0].values).toEqual([before, after]);
  expect(guard.figures.before).toBeCloseTo(2 * synthesise(study).queries.W.point, 12);
  expect(guard.effect).toMatch(/^It lowers the risk from .* deaths a year/);
});

describe("exports", () => {
  const study = studyOf("controls-ship");
  const [mist, ...others] = study.model.controls;
  const source = inputOf(study, {
    controls: [
      { ...mist, owner: "Zebedee Quux", due: "2030-01-31", status: "planned", evidence: "=1+1" },
      ...others,
      { id: "late", name: "Added since", affects: ["fall"] },
    ],
    acceptances: {
      collision: { reason: "Zebedee Quux agreed", by: "Zebedee Quux", at: "2030-01-01T00:00:00Z" },
    },
  });

  test("the report has today's owners, the verdicts and the caution", () => {
    const chapters = chaptersOf(source);
    const text = (title) => JSON.stringify(chapters.find((own) => own.title.endsWith(title)));
    expect(text("Conclusion")).toContain("For $1,100,000, the best set is");
    expect(text("Conclusion")).toContain(NO_EXCUSE);
    for (const words of ["Zebedee Quux agreed", "31 Jan 2030", "Planned", "Added since"])
      expect(text("Controls")).toContain(words);
    expect(text("Residual risk")).toContain("2 of 3 experts");
    expect(text("Cost and benefit")).toContain("Worth up to $928,125; it costs $569,127.");
    expect(text("Cost and benefit")).toContain("Risk against spend");
  });

  test("the workbook keeps text as text, and the CSV has unrounded figures", async () => {
    const workbook = await exported(source, "workbook.xlsx");
    const sheets = sheetsIn(workbook);
    expect(Object.keys(sheets)).toEqual(
      expect.arrayContaining(["Controls", "Before and after", "Best sets", "Accepted risks"]),
    );
    expect(JSON.stringify(sheets.Controls)).toContain("=1+1");
    expect(markupOf(workbook)).not.toContain("<f>");
    const [row] = Papa.parse(await exported(source, "controls.csv"), { header: true }).data;
    expect(row).toMatchObject({ Evidence: "'=1+1", "Gross cost per unit averted": "1839603.5064" });
  });

  test("an anonymous export names no owner", async () => {
    const people = {
      experts: study.experts,
      formerExperts: [],
      facilitator: [],
      colleagues: ["Zebedee Quux"],
    };
    const hide = { people, scaleWords: [], ids: [], withoutText: false };
    const files = [
      JSON.stringify(chaptersOf(source, hide)),
      markupOf(await exported(source, "workbook.xlsx", hide)),
      await exported(source, "controls.csv", hide),
    ];
    for (const file of files) {
      expect(file).toContain("a colleague");
      expect(file).not.toContain("Quux");
    }
  });

  test("a study with no controls gains nothing", () => {
    const plain = studyOf("tree-winch");
    const all = [chaptersOf(inputOf(plain)).map(({ title }) => title), exportsOf(plain.model)];
    expect(JSON.stringify(all)).not.toMatch(/control|residual|spend/i);
  });
});

test.each([
  ["fatalities a ship-year", "deaths"],
  ["deaths in 100 years", "other"],
  ["£ per year", "money"],
  ["pounds", "money"],
  ["thousand pounds", "other"],
  ["EUR", "other"],
])("with costs in pounds, a loss in %s counts as %s", (unit, kind) => {
  expect(kindOfUnit(unit, "GBP")).toBe(kind);
});

test("a currency may be a code, a sign, a word or absent", () => {
  expect(["GBP", "€", "kr", undefined].map((currency) => money(1234.5, currency))).toEqual([
    "£1,235",
    "€1,235",
    "1,235 kr",
    "1,235",
  ]);
});

describe("the appraisal's form", () => {
  const { model, appraisal } = studyOf("controls-cooling");
  const texts = appraisalTexts(appraisal, appraisalFieldsOf(model));

  test("gives back what it was filled from, with the rate as a percentage", () => {
    expect(texts.discountRate).toBe("3");
    expect(typedAppraisal.parse(texts)).toEqual(appraisal);
  });

  test("reads amounts and rates as people write them", () => {
    const typed = { currency: "gbp", discountRate: "3.5 %", limit: "3,000,000", budget: "60,000" };
    expect(typedAppraisal.parse({ ...texts, ...typed })).toMatchObject({
      currency: "GBP",
      discountRate: 0.035,
      limit: 3_000_000,
      budget: 60_000,
    });
  });

  test.each([
    ["limit", "-10", "The limit cannot be negative."],
    ["consequence", "1,500", "Does “1,500” mean 1.5 or 1500?"],
    ["discountRate", "150", "The discount rate must be from 0 to 100%."],
  ])("refuses a %s of %s", (field, text, message) => {
    const { error } = typedAppraisal.safeParse({ ...texts, [field]: text });
    expect(error.issues).toMatchObject([{ path: [field], message }]);
  });
});
