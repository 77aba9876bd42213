import { expect, test } from "vitest";
import { checkModel, synthesise } from "@/lib/engine/methods/methods";
import { textsToControls } from "@/lib/methods/rating/sheets/worksheet/texts-to-controls";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { addRow, pasteBlock, typeCells } from "@/lib/methods/rating/worksheet/cell-edits";
import { cellText, gridColumns } from "@/lib/methods/rating/worksheet/cells";
import { hasActionTexts } from "@/lib/methods/rating/worksheet/controls/fields";
import { figuresOf, NO_FIGURES } from "@/lib/methods/rating/worksheet/figures";
import { rowsOf } from "@/lib/methods/rating/worksheet/rows";
import { exampleById } from "@/lib/methods/templates";
import { controlsOf } from "../../support/worksheets";

const ITEMS = [
  { id: "seal", name: "Seal" },
  { id: "shaft", name: "Shaft" },
];
const BARE = { ...FMEA_MODEL, items: ITEMS };
const teamScores = { "rate/seal/S": "8", "rate/seal/O": "7", "rate/seal/D": "7" };
const contentOf = (model) => ({ model, figures: NO_FIGURES, teamScores });
const columnsOf = (model) =>
  gridColumns(model, true).filter(({ kind }) => kind === "control" || kind === "change");
const cellsOf = (content, id) => {
  const row = rowsOf(content.model.items).find(({ item }) => item.id === id);
  return columnsOf(content.model).map((column) => cellText(content, row, column));
};

/** The new model, or why there is none. */
function type(model, row, field, text) {
  const column = columnsOf(model).find(({ id }) => id === field);
  const change = typeCells(contentOf(model), [{ row: rowsOf(model.items)[row], column, text }]);
  return change.model ?? change;
}

const paste = (model, block) =>
  pasteBlock(contentOf(model), rowsOf(model.items), columnsOf(model), block).model;
const SHARED = paste(BARE, [
  ["Train", "HR", "May 2027", "open", "8", "2", "7"],
  ["Train", "HR", "May 2027", "open", "", "3"],
]);

test("a study without controls has no columns for them", () => {
  expect(gridColumns(BARE).at(-1).kind).toBe("index");
  expect(gridColumns(SHARED).at(-1).kind).toBe("change");
});

test("pasted rows that agree are one control, whose scores outlive a new row", () => {
  expect(controlsOf(SHARED)).toEqual([
    {
      name: "Train",
      on: "Seal,Shaft",
      owner: "HR",
      due: "2027-05-31",
      status: "proposed",
      after: "O 2, O 3",
    },
  ]);
  expect(cellsOf(contentOf(SHARED), "seal").join()).toBe("Train,HR,2027-05-31,Proposed,8,2,7,");
  expect(addRow(contentOf(SHARED), undefined).model.given).toEqual(SHARED.given);
  expect(checkModel(SHARED)).toEqual([]);
});

test("rewording a shared action changes only that row, and a control goes with its last", () => {
  const split = type(SHARED, 1, "action", "Coach");
  expect(controlsOf(split)).toMatchObject([
    { name: "Train", on: "Seal", after: "O 2" },
    { name: "Coach", on: "Shaft", owner: "HR", after: "O 3" },
  ]);
  expect(type(split, 0, "action", "Teach").controls[0]).toMatchObject({
    id: "train",
    name: "Teach",
  });
  const cleared = type(split, 0, "action", "");
  expect(controlsOf(cleared)).toMatchObject([{ name: "Coach" }]);
  expect(checkModel(cleared)).toEqual([]);
});

test("a second line is a second control, and the other cells go by its number", () => {
  const two = type(SHARED, 0, "action", "Train\nGuard");
  expect(type(two, 0, "residual-O", "4")).toMatch(/several actions/);
  expect(type(two, 0, "owner", "1. HR\n3. Yard")).toMatch(/no action with the number 3/);
  const scored = type(two, 0, "residual-O", "1. 2\n2. 4");
  expect(cellsOf(contentOf(scored), "seal").slice(0, 2)).toEqual(["1. Train\n2. Guard", "1. HR"]);
  expect(controlsOf(type(scored, 0, "action", "2. Guard"))).toMatchObject([
    { name: "Train", on: "Shaft" },
    { name: "Guard", on: "Seal", after: "O 4" },
  ]);
});

test("a cell that cannot be read is refused with its place", () => {
  expect(type(BARE, 0, "owner", "HR")).toMatch(/^Owner of “Seal”: .*no action yet/);
  expect(type(SHARED, 0, "due", "01/02/2027")).toMatch(/two ways/);
  expect(type(SHARED, 0, "status", "Soon")).toMatch(/not a status/);
  expect(type(SHARED, 0, "residual-S", "11")).toMatch(/^Severity after action of “Seal”/);
  const adopted = { ...SHARED, controls: [{ ...SHARED.controls[0], adopted: "2027-01-01" }] };
  expect(type(adopted, 0, "action", "")).toMatch(/adopted/);
});

test("a panel's re-rating shows in its row, and is not typed by showing it", () => {
  const study = exampleById("fmea");
  const figures = figuresOf({ model: study.model, result: synthesise(study) });
  const cells = cellsOf({ model: study.model, figures, teamScores: null }, "compressor-1");
  // The means are 8.75, 6 and 3.25 now, and occurrence falls to 3.25.
  expect(cells.slice(-4)).toEqual(["8.75", "3.25", "3.25", "171 → 92.4"]);
});

const withTexts = (score) => ({
  ...FMEA_MODEL,
  columns: [
    { id: "action", name: "To do", role: "action", hidden: true },
    { id: "owner", name: "Who", role: "owner", hidden: true },
    { id: "due", name: "When", role: "due", hidden: true },
    { id: "s", name: "S after action", role: "residual", hidden: true },
    { id: "o", name: "O after action", role: "residual", hidden: true },
  ],
  items: [
    { id: "pump", name: "Pump", texts: { due: "Yearly" } },
    {
      ...ITEMS[0],
      parent: "pump",
      texts: { action: "Train", owner: "HR", due: "ASAP", s: "8", o: score },
    },
    { ...ITEMS[1], parent: "pump", texts: { action: "None", owner: "Stores" } },
  ],
});

test("columns of text turn into controls, and what belongs to none stays", () => {
  const { model, notes } = textsToControls(withTexts("2"), (key) => teamScores[key]);
  expect(controlsOf(model)).toEqual([
    { name: "Train", on: "Seal", owner: "HR", evidence: "When: ASAP", after: "O 2" },
  ]);
  expect(model.items.map(({ texts }) => texts)).toEqual([
    { due: "Yearly" },
    undefined,
    { owner: "Stores" },
  ]);
  expect(
    columnsOf(model)
      .slice(0, 3)
      .map(({ heading }) => heading),
  ).toEqual(["To do", "Who", "When"]);
  expect(notes).toEqual([expect.stringMatching(/^When of “Seal”: “ASAP”/)]);
  expect(hasActionTexts(model)).toBe(false);
  expect(checkModel(model)).toEqual([]);
});

test("a score off the scale turns nothing", () => {
  const before = withTexts("12");
  const { model, problems } = textsToControls(before, () => undefined);
  expect(model).toBe(before);
  expect(problems).toEqual([expect.stringMatching(/^O after action of “Seal”: /)]);
});
