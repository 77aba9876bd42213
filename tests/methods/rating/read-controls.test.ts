import { describe, expect, test } from "vitest";
import { synthesise } from "@/lib/engine";
import { readCost } from "@/lib/methods/rating/worksheet/controls/read-cells";
import { readDue } from "@/lib/methods/rating/worksheet/controls/read-due";
import { readSheet, worksheetFile } from "../../support/worksheets";

// Every sheet here is made up.

const readCase = (name) => readSheet(worksheetFile(name));

/** Rows A, B and so on, each scored 4 and 5, with these further cells. */
function register(headings, ...rows) {
  const lines = rows.map((cells, at) => `${"ABCDEFGH"[at]},4,5,${cells}`);
  return readSheet([`Risk,Likelihood (1-5),Impact (1-5),${headings}`, ...lines].join("\n"));
}

describe("the usual worksheets", () => {
  test("an action is a control, the second scores are its own, and None is no control", () => {
    const read = readCase("before-and-after");
    expect(read.controls).toEqual([
      { name: "Auto-greaser", on: "Shaft seizes", status: "done", after: "O 2, D 2" },
    ]);
    expect(read.study.model.columns).toEqual([]);
    expect(read.summary).toContain("1 control, 1 with scores after the action.");
    const [leaf] = Object.values(synthesise(read.study).controls["auto-greaser"].items);
    expect([leaf.before.rpn, leaf.rpn]).toEqual([392, 32]);
  });

  test("a score that the action leaves alone follows experts who rate the row later", () => {
    const { study, leaves } = readCase("before-and-after");
    const { id } = leaves[0];
    study.experts.push({ id: "later", name: "Expert 1", weight: 1 });
    study.answers.push({
      expert: "later",
      question: `rate/${id}/S`,
      answer: { form: "value", points: [10] },
    });
    const leaf = synthesise(study).controls["auto-greaser"].items[id];
    expect(leaf.before.ratings.S.score).toBeCloseTo(9);
    expect(leaf.ratings.S.score).toBeCloseTo(9);
    expect(leaf.ratings.O.score).toBeCloseTo(2);
  });

  test("a register has owners, dates, statuses and residual ratings", () => {
    const read = readCase("risk-register");
    expect(
      read.controls.map(({ name, owner, due, status, after }) => [name, owner, due, status, after]),
    ).toEqual([
      ["Strengthen the trusses", "Facilities", "2027-05-31", "proposed", "L 1"],
      ["Fit barriers", "Logistics", "2027-06-30", "in-progress", "L 2, S 3"],
      ["Replace the motor", "Facilities", "2027-07-15", "done", "L 2"],
    ]);
    expect(read.notes).toEqual([expect.stringContaining("“May 2027” is 31 May 2027")]);
  });

  test("each cause has its own action", () => {
    const { study, leaves } = readCase("row-per-cause");
    expect(study.model.controls[1]).toEqual({
      id: "add-magnet",
      name: "Add magnet",
      affects: [leaves[1].id],
      owner: "Process",
      due: "2027-04-01",
    });
    expect(readCase("text-columns").controls.map(({ name }) => name)).toEqual([
      "Fit auto-greaser",
      "Change gasket yearly",
    ]);
  });
});

describe("actions", () => {
  test("that say nothing are no controls, and an owner beside them is kept", () => {
    const read = register(
      "Action,Owner,Residual impact",
      "n/a,-,n/a",
      "—,Stores,5",
      "No further action required.,,-",
      "TBD,,",
      "Notify staff,N/A,TBC",
    );
    expect(read.controls).toEqual([{ name: "Notify staff", on: "E" }]);
    expect(read.leaves.map(({ texts }) => texts)).toEqual([
      {},
      { "Owner (no action)": "Stores" },
      {},
      {},
      {},
    ]);
  });

  test("on several rows are one control, where owner, date and status agree", () => {
    const read = register(
      "Action,Owner,Due,Cost,Residual likelihood",
      "Train,HR,2027-06-30,500,2",
      "train ,hr,30 June 2027,500,3",
      "Train,Stores,2027-06-30,500,",
    );
    expect(read.controls).toMatchObject([
      { on: "A,B", cost: 500, after: "L 2, L 3" },
      { on: "C", owner: "Stores" },
    ]);
    expect(read.notes).toEqual([expect.stringContaining("its cost is counted once")]);
  });

  test("recommended and taken are one control", () => {
    const read = register(
      "Recommended action,Responsibility & target date,Action taken",
      'Fence,"Yard, 1 Mar 2027",Fenced in May',
      "Light,Yard,",
      ",,Signed",
      "Drain,,In progress",
    );
    expect(read.controls).toEqual([
      {
        name: "Fence",
        on: "A",
        owner: "Yard",
        due: "2027-03-01",
        status: "done",
        evidence: "Fenced in May",
      },
      { name: "Light", on: "B", owner: "Yard" },
      { name: "Signed", on: "C", status: "done" },
      { name: "Drain", on: "D", status: "in-progress", evidence: "In progress" },
    ]);
  });

  test("that share one set of scores have them only together", () => {
    const read = register(
      "Action,Owner,Residual likelihood",
      '"1. Fence\n2. Light","1. Yard\n2. Stores",1',
    );
    expect(read.controls).toEqual([
      { name: "Fence", on: "A", owner: "Yard" },
      { name: "Light", on: "A", owner: "Stores" },
      { name: "Fence + Light", on: "A", requires: ["fence", "light"], after: "L 1" },
    ]);
  });

  test("a kind of treatment is no action, and a long action is kept whole", () => {
    const long = "Fence the yard. ".repeat(20).trim();
    const read = register("Response,Mitigation", `Reduce,${long}`, "Accept,");
    expect(read.controls).toMatchObject([{ description: long }]);
    expect(read.leaves[1].texts).toEqual({ Response: "Accept" });
  });
});

describe("dates, statuses and costs", () => {
  test.each([
    [["03/04/2027", "30/06/2027"], "2027-04-03", /day first, like “30\/06\/2027”/],
    [["03/04/2027", "6/30/27"], "2027-03-04", /month first, like “6\/30\/27”/],
    [["03.04.2027"], "2027-04-03", /day first, so .* If that is wrong/],
    [["03/04/2027", "30/06/2027", "06/30/2027"], "2027-04-03", /the other way round/],
  ])("a column of %j has one order, and says which", (dates, first, note) => {
    const read = register("Action,Due", ...dates.map((date, at) => `Act ${at},${date}`));
    expect(read.controls[0].due).toBe(first);
    expect(read.notes).toEqual([expect.stringMatching(note)]);
  });

  test.each([
    ["1 Sept 2027", "2027-09-01"],
    ["Tuesday, June 1st, 2027", "2027-06-01"],
    ["01-Mar-27", "2027-03-01"],
    ["2027-03-01T00:00:00Z", "2027-03-01"],
    ["2027年3月1日", "2027-03-01"],
    ["1. 3. 2027", "2027-03-01"],
    ["46447", "2027-03-01"],
    ["end of Feb 2028", "2028-02-29"],
    ["Q3 2027", "2027-09-30"],
    ["31/02/2027", undefined],
    ["May-27", undefined],
  ])("%s is %s", (text, day) => expect(readDue(text)?.day).toBe(day));

  test.each([
    ["£12,000", 12_000],
    ["1.200,50 €", 1200.5],
    ["USD 1,200,000.75", 1_200_000.75],
    ["12 000", 12_000],
    ["$1.2m", 1_200_000],
    ["5-10k", undefined],
  ])("%s costs %s", (text, cost) => expect(readCost(text)).toBe(cost));

  test("words that cannot be read are kept, with a note on their cell", () => {
    const read = register("Action,Due,Status,Cost", "Fence,Next shutdown,On hold,High");
    expect(read.controls).toEqual([
      { name: "Fence", on: "A", evidence: "Due: Next shutdown\nStatus: On hold\nCost: High" },
    ]);
    expect(read.notes.map((note) => note.slice(0, 15))).toEqual([
      "Row 2, column E",
      "Row 2, column F",
      "Row 2, column G",
    ]);
  });

  test("one cost beside several actions counts once", () => {
    const read = register(
      "Action,Cost",
      '"1. Fence\n2. Light",900',
      '"1. Drain\n2. Grit","1. 50\n2. 50"',
    );
    expect(read.controls.map(({ cost }) => cost)).toEqual([900, undefined, 50, 50]);
    expect(read.notes).toEqual([expect.stringMatching(/^Row 2, column E: Several actions/)]);
  });

  test("a cost before the action is the harm's, and a negative one is refused", () => {
    expect(register("Cost,Action", "900,Fence").controls).toEqual([{ name: "Fence", on: "A" }]);
    expect(register("Action,Cost", "Fence,-5").problems).toEqual([
      "Row 2, column E: A cost cannot be negative.",
    ]);
  });
});

describe("residual scores", () => {
  const HEADINGS = "Action,Residual likelihood,Residual impact";

  test("may be partial, or lack an action", () => {
    const read = register(HEADINGS, "Fence,,3", ",2,5", ",4,5", "None,1,5");
    expect(read.controls).toEqual([
      { name: "Fence", on: "A", after: "S 3" },
      { name: "Unnamed action on “B”", on: "B", after: "L 2" },
    ]);
    expect(read.leaves[3].texts).toMatchObject({ "Residual likelihood (no action)": "1" });
    expect(read.notes).toEqual([
      expect.stringMatching(/^Row 3: .*names none/),
      expect.stringMatching(/^Row 5: .*kept as text/),
    ]);
  });

  test.each(["6", "0", "soon"])("%s is refused with its cell", (score) => {
    const read = register(HEADINGS, "Fence,2,3", `Light,2,${score}`);
    expect(read.problems).toEqual([expect.stringMatching(/^Row 3, column F: /)]);
    expect(read.study).toBeUndefined();
  });

  test("take the sheet's codes, and an RPN without scores is kept", () => {
    const coded = readSheet("Risk,L,S,Action,L,S\nFire,H,VH,Fence,VL,VH");
    expect(coded.controls).toEqual([{ name: "Fence", on: "Fire", after: "L 1" }]);
    const read = register("Action,Residual impact,Residual score", "Fence,2,8", "Light,,6");
    expect(read.leaves.map(({ texts }) => texts)).toEqual([
      {},
      { "Residual score (as written)": "6" },
    ]);
  });
});
