import { expect, test } from "vitest";
import { questionnaire } from "@/lib/engine/methods/methods";
import { readBook } from "@/lib/files/sheets/read-book";
import { formatSheetProblem } from "@/lib/files/sheets/sheet";
import { templateModel } from "@/lib/methods/templates";
import { knownWordsOf, planImport } from "@/lib/server/sheet-plans/plan";
import { controlsOf, leavesOf, readSheet, worksheetFile } from "../../support/worksheets";

function importInto(file, { model = templateModel("fmea"), panel = [], isOpen = false } = {}) {
  const book = readBook({ bytes: Buffer.from(file), knownWords: knownWordsOf({ model, panel }) });
  const asked = isOpen ? { model, sections: questionnaire(model) } : undefined;
  const plan = planImport(book, { model, panel, asked });
  const answers = [...plan.answers.byExpert.values()].flatMap((entries) =>
    [...entries].map(([question, { answer }]) => ({ question, answer })),
  );
  return {
    ...plan,
    problems: plan.problems.map(formatSheetProblem),
    notes: plan.notes.map(formatSheetProblem),
    leaves: leavesOf({ model: plan.model, answers }),
  };
}

const contentOf = ({ leaves }) =>
  leaves.map(({ path, reference, texts, scores }) => ({ path, reference, texts, scores }));

test.each([
  ["plain-scores", "fmea"],
  ["row-per-cause", "fmea"],
  ["same-mode-two-ids", "fmea"],
  ["text-columns", "fmea"],
  ["before-and-after", "fmea"],
  ["experts-side-by-side", "fmea"],
  ["risk-register", "risk-matrix"],
])("%s comes whole into a study, and changes nothing the second time", (name, template) => {
  const file = worksheetFile(name);
  const first = importInto(file, { model: { ...templateModel(template), columns: undefined } });
  expect(first.problems).toEqual([]);
  expect(contentOf(first)).toEqual(contentOf(readSheet(file)));
  expect(controlsOf(first.model)).toEqual(readSheet(file).controls);

  const second = importInto(file, { model: first.model, panel: first.panel, isOpen: true });
  expect(second.problems).toEqual([]);
  expect(second.model).toBe(first.model);
  expect(second.panel).toBe(first.panel);
  expect(contentOf(second)).toEqual(contentOf(first));
});

test("a row keeps its item by its reference, and a new row's scores wait for the next round", () => {
  const { model, panel } = importInto(worksheetFile("same-mode-two-ids"));
  const edited = importInto(
    `ID,Component,Failure Mode,Cause,Severity,Occurrence,Detection
M-4,Mixer,Shaft seizes,Overload,8,1,1
M-2,Mixer,Shaft seizes,Grit,8,3,7`,
    { model, panel, isOpen: true },
  );
  expect(
    edited.leaves.map(({ reference, texts, scores }) => [reference, texts.Cause, scores]),
  ).toEqual([
    ["M-1", "Dry bearing", []],
    ["M-2", "Grit", [8, 3, 7]],
    ["M-3", "Worn gasket", []],
    ["M-4", "Overload", []],
  ]);
  expect(edited.notes).toEqual([expect.stringContaining("scores of 1 item are not entered")]);
});

test("a sheet's own columns fill the template's columns of the same role", () => {
  const template = templateModel("fmea");
  const { model, leaves } = importInto(worksheetFile("row-per-cause"));
  expect(model.columns).toEqual(template.columns);
  expect(Object.keys(leaves[1].texts)).toHaveLength(4);
  expect(importInto(worksheetFile("row-per-cause"), { model }).model).toBe(model);
});

test("scores on another scale than the study's do not pass unseen", () => {
  expect(importInto(worksheetFile("unlabelled-five-point")).notes).toEqual([
    expect.stringContaining("No score is above 5"),
  ]);
  expect(importInto(worksheetFile("risk-register")).problems[0]).toContain("scale ends at 5");
});

test("a row whose status has moved on leaves the control that it shared, and none is doubled", () => {
  const sheet = (status) =>
    `Failure mode,S,O,D,Action,Status,New O\nSeizes,8,6,4,Train,Open,3\nLeaks,7,5,3,Train,${status},2`;
  const { model, panel } = importInto(sheet("Open"));
  expect(controlsOf(model)).toHaveLength(1);
  expect(controlsOf(importInto(sheet("Done"), { model, panel }).model)).toEqual([
    { name: "Train", on: "Seizes", status: "proposed", after: "O 3" },
    { name: "Train", on: "Leaks", status: "done", after: "O 2" },
  ]);
});

test("actions that the study holds as text do not stand beside the sheet's controls", () => {
  const model = {
    ...templateModel("fmea"),
    columns: [{ id: "action", name: "Action", role: "action", hidden: true }],
    items: [
      { id: "seizes", name: "Seizes", texts: { action: "Grease" } },
      { id: "leaks", name: "Leaks", texts: { action: "Renew" } },
    ],
  };
  const plan = importInto("Failure mode,S,O,D,Action,Owner\nSeizes,8,6,4,Grease,Fitters", {
    model,
  });
  expect(plan.model.columns).toEqual([]);
  expect(controlsOf(plan.model)).toEqual([
    { name: "Grease", on: "Seizes", owner: "Fitters" },
    { name: "Renew", on: "Leaks" },
  ]);
});
