import * as SheetJs from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { synthesise } from "@/lib/engine";
import { workbook } from "../../support/sheets";
import { readSheet, worksheetFile } from "../../support/worksheets";

// Every sheet here is made up.

const readCase = (name, choices) => readSheet(worksheetFile(name), choices);
const rolesOf = ({ study }) =>
  study.model.columns.map(
    ({ name, role, hidden }) => `${name}: ${role}${hidden ? ", hidden" : ""}`,
  );
const resultsOf = ({ study, leaves }) => {
  const { items } = synthesise(study);
  return leaves.map(({ id }) => items[id]);
};
const HEAD = "Component,Failure mode,Cause,Severity,Occurrence,Detection,RPN";

describe("the usual worksheets", () => {
  test("plain scores are the team's, and an item that is worse on every score ranks higher", () => {
    const read = readCase("plain-scores");
    expect(read.study.experts.map(({ name }) => name)).toEqual(["Team"]);
    expect(read.questions).toEqual({ scale: undefined, codes: [], hasDetectionCodes: false });
    expect(read.notes).toEqual([]);
    const [slips, tears, lamp, opens, rattles] = resultsOf(read);
    expect(tears.rank).toBeLessThan(slips.rank);
    expect(opens.rank).toBe(1);
    expect([slips, tears, lamp, opens, rattles].map(({ rpn }) => rpn)).toEqual([
      64, 216, 63, 180, 72,
    ]);
  });

  test("each cause is a row, with the texts that it continues", () => {
    const read = readCase("row-per-cause");
    expect(read.paths).toEqual(["Mixer/Shaft seizes", "Mixer/Shaft seizes", "Mixer/Lid leaks"]);
    expect(read.scores).toEqual([
      [8, 6, 4],
      [8, 2, 7],
      [4, 5, 3],
    ]);
    expect(read.leaves[1].texts).toEqual({
      Function: "Blend paste",
      "Potential Effect(s) of Failure": "Batch lost",
      "Potential Cause(s)": "Foreign body",
      "Current Controls": "Inlet sieve",
    });
    expect(read.leaves[2].texts).toMatchObject({
      Function: "Blend paste",
      "Potential Effect(s) of Failure": "Spill",
    });
    expect(read.meanings).toBe(
      "level function name effect score:S cause score:O controls score:D product action owner due",
    );
    expect(read.notes).toEqual([]);
  });

  test("one failure mode under two references is two rows", () => {
    const read = readCase("same-mode-two-ids");
    expect(read.leaves.map(({ reference }) => reference)).toEqual(["M-1", "M-2", "M-3"]);
    expect(read.scores).toEqual([
      [8, 6, 4],
      [8, 2, 7],
      [4, 5, 3],
    ]);
  });

  test("columns of text are kept with their roles", () => {
    const read = readCase("text-columns");
    expect(rolesOf(read)).toEqual([
      "Cause: cause",
      "Effect on System: effect",
      "Current Controls: controls",
    ]);
    expect(Object.values(read.leaves[0].texts)).toEqual([
      "Dry bearing",
      "Batch lost",
      "Greasing round",
    ]);
    expect(read.scores).toEqual([
      [8, 6, 4],
      [4, 5, 3],
    ]);
  });

  test("scores after an action do not rank", () => {
    const read = readCase("before-and-after");
    expect(read.scores).toEqual([
      [8, 7, 7],
      [4, 5, 3],
    ]);
  });

  test("experts side by side, after one question about their codes", () => {
    const read = readCase("experts-side-by-side");
    expect(read.study.experts.map(({ name }) => name)).toEqual([
      "Expert 1",
      "Expert 2",
      "Expert 3",
    ]);
    expect(read.study.answers).toHaveLength(18);
    expect(read.study.description).toBeUndefined();
    expect(read.questions.codes.map(({ code, score }) => `${code}${score}`)).toEqual([
      "VL1",
      "L3",
      "M5",
      "H7",
      "VH9",
    ]);
    expect(read.scores[0]).toEqual([9, 9, 7, 7, 5, 7, 5, 5, 3]);
    const chosen = readCase("experts-side-by-side", { codes: { vh: 10 }, reverseDetection: true });
    expect(chosen.scores[0]).toEqual([10, 10, 7, 7, 5, 7, 6, 6, 8]);
  });

  test("a risk register goes on a 5 × 5 matrix", () => {
    const read = readCase("risk-register");
    expect(read.study.model.parameters.map(({ id, max }) => id + max)).toEqual(["L5", "S5"]);
    expect(read.questions.scale).toBeUndefined();
    expect(read.paths).toEqual([
      "Store/Roof gives way under snow",
      "Store/Forklift strikes racking",
      "Yard/Gate jams shut",
    ]);
    expect(read.scores).toEqual([
      [2, 5],
      [4, 4],
      [5, 1],
    ]);
    expect(read.meanings).toBe(
      "reference level name controls score:O score:S product action owner due residual residual status",
    );
    expect(read.leaves[1].texts).toEqual({ Safeguards: "Driver training" });
    expect(resultsOf(read).map(({ rank }) => rank)).toEqual([2, 1, 3]);
  });

  test("scores that stop at 5 are asked about", () => {
    const read = readCase("unlabelled-five-point");
    expect(read.questions.scale).toEqual({ highestScore: 5 });
    expect(read.study.model.parameters.map(({ max }) => max)).toEqual([5, 5, 5]);
    const [worst] = resultsOf(read);
    const [onTen] = resultsOf(readCase("unlabelled-five-point", { scale: 10 }));
    expect(worst.index).toBeGreaterThan(4);
    expect(onTen.index).toBeLessThan(6);
  });
});

describe("headings", () => {
  test("one of them may look like a score, and a banner below them is none", () => {
    const read = readSheet(
      "Register,,,,\n\nLine,Risk,L,S,Critical\nControl room,,,,\n,Fire,1,4,Yes",
    );
    expect(read.headerRow).toBe(2);
    expect(read.paths).toEqual(["Control room/Fire"]);
  });

  test("with full-width brackets, and a row of dashes below them", () => {
    const read = readSheet(
      "Failure mode,Effect（s） of failure,S（1-10）,O,D\n,,-,-,-\nSeizes,Stop,8,6,4",
    );
    expect(read.meanings).toBe("name effect score:S score:O score:D");
    expect(read.paths).toEqual(["Seizes"]);
  });

  test("a second set of scores that nothing explains is pointed out", () => {
    const { notes } = readSheet("Risk,L,S,L,S\nFire,1,2,3,4");
    expect(notes).toEqual([expect.stringMatching(/^Repeated scores .*\(D and E\)/)]);
  });

  test.each([
    [
      "risk_id,title,category,description,likelihood,impact,inherent_risk_score,risk_owner,mitigation,residual_impact,target_date",
      "R1,Fire,Site,In the store,2,3,6,Stores,Sprinklers,2,May",
      "reference name text description score:O score:S product owner action residual due",
    ],
    [
      "RiskID,Asset,Threat,Risk Description,Likelihood,Impact,Risk Rating,Existing Controls,Recommended Controls,Treatment Plan,Standard Reference",
      "R1,Store,Arson,Fire,2,3,High,Alarm,Sprinklers,Reduce,4.1",
      "reference text text name score:O score:S hidden controls action action hidden",
    ],
    [
      "Hazard,Consequence,Likelihood,Likelihood score,Severity,Risk,L,S,Risk",
      "Fire,The store burns down,Rare,1,4,4,1,2,2",
      "name effect hidden score:O score:S hidden hidden hidden hidden",
    ],
    [
      "Item,Process Step,Failure Mode (FM),SEV (1-10),Class,OCC,Detection,DET,R.P.N.,Action owner,New SEV,RPN (after)",
      "1,Mix,Lumps,4,CC,3,Checked by eye,2,24,Process,4,12",
      "reference level name score:S hidden score:O controls score:D product owner residual residual",
    ],
  ])("%s", (headings, row, meanings) => {
    expect(readSheet(`${headings}\n${row}`).meanings).toBe(meanings);
  });

  test("under a title block, and over two rows", () => {
    const read = readSheet(`Mixer FMEA,,,,,,,,
Revision:,C,,,,,,,

Failure mode,Cause,Present state,,,Action,Action results,,
,,S,O,D,,S,O,D
Lid leaks,Wear,7,5,3,Renew,7,2,3`);
    expect(read.meanings).toBe(
      "name cause score:S score:O score:D action residual residual residual",
    );
    expect(read.study).toMatchObject({ title: "Mixer FMEA", description: "Revision: C" });
    expect(read.scores).toEqual([[7, 5, 3]]);
  });

  test.each([
    ["a score over its experts", "Risk,Likelihood,,Impact,\n,Ops,Design,Ops,Design\nFire,1,2,3,4"],
    [
      "experts in the headings",
      "Risk,L (Expert 1),S (Expert 1),Expert 2 L,Expert 2 S\nFire,1,3,2,4",
    ],
    ["a mean beside them", ",Ops,,Design,,Mean,\nRisk,L,S,L,S,L,S\nFire,1,3,2,4,1.5,3.5"],
    ["a row for each", "No,Expert,Risk,L,S\n1,Ops,Fire,1,3\n2,Design,Fire,2,4"],
    ["a blank for the same risk", "Risk,Cause,Expert,L,S\nFire,Arson,Ops,1,3\n,,Design,2,4"],
  ])("experts: %s", (_, file) => {
    const read = readSheet(file);
    expect(read.study.experts).toHaveLength(2);
    expect(read.scores).toEqual([[1, 2, 3, 4]]);
  });

  test("an expert's comment is their reason, and no text for the others", () => {
    const { study, leaves } = readSheet("Expert,Risk,L,S,Comment\nOps,Fire,1,3,Never seen");
    expect(study.answers[0].rationale).toBe("Never seen");
    expect(leaves[0].texts).toEqual({});
  });

  test("a correction wins, and the column that it replaces is kept", () => {
    const file = "Risk,Likelihood,Impact,Worst case,\nFire,1,2,4,Spare";
    const read = readSheet(file, { meanings: { 3: "score:S" } });
    expect(read.scores).toEqual([[1, 4]]);
    expect(read.leaves[0].texts).toEqual({ Impact: "2", "Column E": "Spare" });
    expect(readSheet(file, { meanings: { 3: "skip" } }).summary).toContain(
      "Left out: “Worst case”.",
    );
  });
});

describe("rows", () => {
  test("a first column that rows share groups them, whatever its heading", () => {
    const read = readSheet(
      "Machine,Risk,L,S,Control frequency\nMixer,Fire,1,4,Weekly\n,Noise,3,1,",
    );
    expect(read.paths).toEqual(["Mixer/Fire", "Mixer/Noise"]);
    expect(read.meanings).toBe("level name score:O score:S controls");
  });

  test("an exported sheet on its own has computed columns, and a blank that is blank", () => {
    const read =
      readSheet(`Reference,System,Failure mode or hazard,Severity,Occurrence,Detection,RPN,Priority,Index,Rank,Flag,Row id
M-1,Mixer,Seizes,9,6,4,216,High,7.1,1,Severe,seizes
,,Total,4,5,3,60,Low,4.1,2,,total`);
    expect(read.paths).toEqual(["Mixer/Seizes", "Total"]);
    expect(read.leaves.map(({ texts }) => texts)).toEqual([{}, {}]);
  });

  test("totals, sign-offs and legends are listed, and rows without scores stay", () => {
    const read = readSheet(`${HEAD}
Mixer,Total loss of drive,Belt,8,2,3,48
,Key shears,Overload,7,,TBD,
,Subtotal,,,,,48
Pump,,,,,,
,Seal leaks,Wear,6,2,2,42
,Casing cracks,,,,,0
,,,7,2,2.5,
Prepared by:,Maintenance,,,,,
Legend,,,,,,
1,No effect,,,,,`);
    expect(read.paths).toEqual([
      "Mixer/Total loss of drive",
      "Mixer/Key shears",
      "Pump/Seal leaks",
      "Pump/Casing cracks",
    ]);
    expect(read.scores).toEqual([[8, 2, 3], [7], [6, 2, 2], []]);
    expect(resultsOf(read)[3]?.rank ?? null).toBeNull();
    expect(read.notes).toEqual([
      expect.stringMatching(/^Left out .* row 4 .* row 8 .* row 9 .* row 10 .* row 11 /),
      "1 item without scores will be left unrated: row 7.",
      "A score is missing for 1 item, and counts as unknown until it is given: row 3.",
      "Row 6, column G: The sheet says 42, but 6 × 2 × 2 is 24. The scores are used.",
    ]);
  });

  test("a further cause takes its mode's severity, and a further action joins its row", () => {
    const read = readSheet(
      "Failure mode,S,Cause,O,D,Action\nSeizes,8,Dry,6,4,Grease\n,,,,,Train\n,,Grit,2,7,",
    );
    expect(read.scores).toEqual([
      [8, 6, 4],
      [8, 2, 7],
    ]);
    expect(read.study.model.controls).toMatchObject([
      { name: "Grease", affects: [read.leaves[0].id] },
      { name: "Train", affects: [read.leaves[0].id] },
    ]);
  });

  test("numbered rows form a tree", () => {
    const read = readSheet("No,Risk,L,S\n1,Site,,\n1.1,Fire,1,4\n2,Flood,2,2\n3,,,");
    expect(read.paths).toEqual(["Site/Fire", "Flood"]);
  });

  test("merged cells, a banner, a date and a cover sheet", async () => {
    const merged = (value) => ({ value, rowSpan: 2 });
    const read = readSheet(
      await workbook({
        Cover: [
          ["Name", "Status"],
          ["Mixer", "Draft"],
        ],
        FMEA: [
          ["Failure mode", "Cause", "S", "O", "D", "Action", "Due"],
          [{ value: "Drive", columnSpan: 7 }, null, null, null, null, null, null],
          [...["Seizes", "Dry", 8, 6, 4].map(merged), "Grease", new Date(Date.UTC(2027, 2, 1))],
          [null, null, null, null, null, "Train", null],
        ],
      }),
    );
    expect(read.paths).toEqual(["Drive/Seizes"]);
    expect(read.leaves[0].texts).toEqual({ Cause: "Dry" });
    expect(read.controls).toEqual([
      { name: "Grease", on: "Seizes", due: "2027-03-01" },
      { name: "Train", on: "Seizes" },
    ]);
    expect(read.notes.join()).toContain("and not “Cover”");
  });

  test("a long name is kept whole in the description", () => {
    const name = "The roof gives way. ".repeat(15).trim();
    const [leaf] = readSheet(`Risk,L,S\n${name},1,2`).leaves;
    expect(leaf.name.length).toBeLessThanOrEqual(200);
    expect(leaf.description).toBe(name);
  });
});

describe("scores", () => {
  test("a placeholder is no score, and an RPN that cannot be worked out is kept", () => {
    const read = readSheet(
      "Failure mode,S,O,D,RPN\nSnaps,9,[TODO: ask the supplier],TBC in May,72",
    );
    expect(read.meanings).toBe("name score:S score:O score:D hidden");
    expect(read.leaves[0]).toMatchObject({ scores: [9], texts: { RPN: "72" } });
  });

  test("sentences under Consequence are effects, in any script", () => {
    const read = readSheet("Risk,Consequence\n漏水,电路短路\n断裂,无法转动\n磨损,噪音变大");
    expect(read.meanings).toBe("name effect");
  });

  test("with their labels, as the scale's words, or as codes", () => {
    expect(readSheet("Risk,L,S\nFire,2 - Unlikely,Major (4)").scores).toEqual([[2, 4]]);
    expect(readSheet("Risk,L,S\nFire,Rare,Major").questions.codes).toEqual([]);
    expect(readSheet("Risk,L,S\nFire,Low,Critical\nFlood,High,Catastrophic").scores).toEqual([
      [2, 4],
      [4, 5],
    ]);
  });

  test("a code without a usual meaning must be explained, once", () => {
    const file = "Risk,L,S\nFire,B,4\nFlood,B,2";
    expect(readSheet(file).problems).toEqual(["Row 2, column B: “B” is not a score."]);
    expect(readSheet(file, { codes: { B: 4 } }).scores).toEqual([
      [4, 4],
      [4, 2],
    ]);
    expect(readSheet(file, { codes: { B: null } }).scores).toEqual([[4], [2]]);
  });

  test.each([
    [`${HEAD}\nMixer,Seizes,Dry,11,2,3,`, /^Row 2, column D: .*10/],
    [
      `${HEAD}\nMixer,Seizes,Dry,8,2,3,48\nMixer,Leaks,Dry,8,06/08/2027,3,`,
      /^Row 3, column E: This is a date/,
    ],
    [`${HEAD}\nMixer,Seizes,${"x".repeat(5001)},8,2,3,`, /^Row 2, column C: Use at most 5,000/],
    ["Risk,Likelihood (1-100),Impact\nFire,3,2", /^Row 1, column B: This scale ends at 100/],
    [HEAD, /No row below the headings/],
    ["Severity,Occurrence\n1,2", /No column names the failure modes/],
    [
      `Risk,L,S\n${Array.from({ length: 5001 }, (_, row) => `Risk ${row},1,2`).join("\n")}`,
      /at most 5,000 items/,
    ],
  ])("a faulty sheet gets one problem, and no study (%#)", (file, problem) => {
    const read = readSheet(file);
    expect(read.problems).toEqual([expect.stringMatching(problem)]);
    expect(read.study).toBeUndefined();
  });
});

describe("XLS and ODS", () => {
  function saved(bookType) {
    const sheet = SheetJs.utils.aoa_to_sheet([
      ["Failure mode", "Cause", "S", "O", "D", "Due"],
      ["Wał pęka", "Dry", 8, 6, 4, { t: "n", v: 46447, z: "m/d/yy" }],
      [null, "Grit", 8, 2.5, 7],
    ]);
    sheet["!merges"] = [SheetJs.utils.decode_range("A2:A3")];
    return SheetJs.write(SheetJs.utils.book_new(sheet, "FMEA"), { bookType, type: "buffer" });
  }

  test.each(["xls", "ods"])("%s", (bookType) => {
    const read = readSheet(saved(bookType));
    expect(read.paths).toEqual(["Wał pęka", "Wał pęka"]);
    expect(read.scores).toEqual([
      [8, 6, 4],
      [8, 2.5, 7],
    ]);
    expect(read.leaves[0].texts.Due).toBe("1 Mar 2027");
  });

  test("the empty rows that fill an ODS sheet to its end do not count", () => {
    const parts = unzipSync(saved("ods"));
    const filler = `<table:table-row table:number-rows-repeated="1048570">
      <table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>`;
    parts["content.xml"] = strToU8(
      strFromU8(parts["content.xml"]).replace("</table:table>", filler),
    );
    expect(readSheet(zipSync(parts)).paths).toHaveLength(2);
  });

  test("an ODS row that repeats past the limit is refused", () => {
    const parts = unzipSync(saved("ods"));
    const repeated = '<table:table-row table:number-rows-repeated="900000000"';
    parts["content.xml"] = strToU8(
      strFromU8(parts["content.xml"]).replace("<table:table-row", repeated),
    );
    expect(() => readSheet(zipSync(parts))).toThrow("limit of 12,000,000 cells");
  });
});
