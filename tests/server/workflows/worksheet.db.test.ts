import { describe, expect, test } from "vitest";
import { synthesise } from "@/lib/engine/methods/methods";
import { readBook } from "@/lib/files/sheets/read-book";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { readWorksheet } from "@/lib/methods/registry";
import { controlChanges } from "@/lib/methods/shared/register/changes";
import { exampleById } from "@/lib/methods/templates";
import { setControlStatus } from "@/lib/server/controls/mutations";
import { addExperts } from "@/lib/server/panel/mutations";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { currentRound } from "@/lib/server/rounds/queries";
import { findStudyAccess } from "@/lib/server/studies/access";
import { saveModel } from "@/lib/server/studies/mutations";
import { exportStudy } from "@/lib/server/workflows/export/export-files";
import { importSheets } from "@/lib/server/workflows/import/import-sheets";
import { storeStudy } from "@/lib/server/workflows/store-study";
import { saveWorksheet } from "@/lib/server/workflows/worksheet/save-worksheet";
import { saveTeamScores } from "@/lib/server/workflows/worksheet/team-scores";
import { worksheetState } from "@/lib/server/workflows/worksheet/worksheet-state";
import { markupOf, sheetsIn, uploadOf, workbook } from "../../support/sheets";
import { newFacilitator, nextRound, seedStudy, value } from "../../support/studies";
import { controlsOf, readSheet, worksheetFile } from "../../support/worksheets";

const AWKWARD = " =1+1 _x0041_ 007\r\nsecond line\u200B 🔧 ";
const MODEL = {
  ...FMEA_MODEL,
  columns: [
    { id: "cause", name: "Cause", role: "cause" },
    { id: "old", name: "RPN", role: "residual", hidden: true },
  ],
  items: [
    { id: "pump", name: "Pump" },
    { id: "seal", name: "Seal", parent: "pump", reference: "01", texts: { cause: AWKWARD } },
    { id: "shaft", name: "Shaft", parent: "pump", texts: { old: "12" } },
    { id: "tank", name: "Tank" },
  ],
};
const SCORES = { "rate/seal/S": "10", "rate/seal/O": "[2, 4]", "rate/shaft/S": "4" };

const scoresOf = async (study) => (await worksheetState(await study.fresh(), null)).teamScores;
const plain = (data) => JSON.parse(JSON.stringify(data));

async function type(study, scores) {
  const seen = await scoresOf(study);
  const changes = Object.entries(scores).map(([question, text]) => ({
    question,
    text,
    seen: seen[question] ?? "",
  }));
  await saveTeamScores(await study.fresh(), changes);
}

async function teamStudy() {
  const study = await seedStudy({ model: MODEL, experts: 0, open: false });
  await type(study, SCORES);
  return study;
}

async function editItems(study, change) {
  const access = await study.fresh();
  const { model, modelRevision } = access.study;
  await saveModel(access, { ...model, items: change(model.items) }, modelRevision);
}

const rename = (id, name) => (items) =>
  items.map((item) => (item.id === id ? { ...item, name } : item));

const exported = async ({ fresh }, query = "") =>
  (await exportStudy(await fresh(), "worksheet.xlsx", `http://localhost/${query}`)).body;

const asNewStudy = (bytes) => readWorksheet(readBook({ bytes, knownWords: [] }));

/** Saves the file anew, after `edit` has had its first sheet's rows and a way to set a cell. */
function edited(bytes, edit) {
  const sheets = sheetsIn(bytes);
  const rows = sheets.Worksheet;
  edit(rows, (row, heading, text) => {
    rows[row][rows[0].indexOf(heading)] = text;
  });
  for (const [at, row] of rows.entries()) rows[at] = Array.from(row, (cell) => cell ?? "");
  // Our own reader has decoded this escape, and the tests' plain writer does not put it back.
  const escaped = Object.entries(sheets).map(([name, cells]) => [
    name,
    cells.map((row) => row.map((cell) => cell.replaceAll("_x0041_", "_x005F_x0041_"))),
  ]);
  return workbook(Object.fromEntries(escaped));
}

const preview = async (study, bytes, choices) =>
  importSheets(await study.fresh(), uploadOf(bytes, choices));

async function importInto(study, bytes) {
  const { fingerprint } = await preview(study, bytes);
  return preview(study, bytes, { confirm: fingerprint });
}

describe("a team's scores", () => {
  test("are the submitted answers of one expert, entered for them", async () => {
    const study = await teamStudy();
    await type(study, { "rate/shaft/S": "" });
    const { experts, answers } = await snapshotStudy(await study.fresh());
    expect(experts).toMatchObject([{ name: "Team", onPaper: true }]);
    expect(answers.map(({ question }) => question)).toEqual(["rate/seal/O", "rate/seal/S"]);
  });

  test("outlive rewording, and open a round only when a result rests on the last", async () => {
    const study = await teamStudy();
    await editItems(study, (items) => [...items, { id: "vent", name: "Vent" }]);
    await type(study, { "rate/vent/S": "2" });
    expect((await currentRound(study.access)).number).toBe(1);

    await synthesiseStudy(await study.fresh());
    await editItems(study, rename("seal", "Gland"));
    const access = await study.fresh();
    const round = await currentRound(access);
    const stored = await findResult(access);
    expect(await needsSynthesis(access, round, stored)).toBe(true);
    await saveTeamScores(access, []);
    expect((await currentRound(access)).number).toBe(2);
    expect(await scoresOf(study)).toEqual({ ...SCORES, "rate/vent/S": "2" });
    await synthesiseStudy(access);
    const latest = await findResult(access);
    expect(latest.result.items.seal.index).toBe(stored.result.items.seal.index);
    expect((await worksheetState(access, latest)).canUpdate).toBe(false);
  });

  test("come back with a row whose removal is undone", async () => {
    const study = await teamStudy();
    await editItems(study, (items) => items.filter(({ id }) => id !== "seal"));
    await type(study, { "rate/tank/S": "1" });
    await editItems(study, () => MODEL.items);
    expect(await scoresOf(study)).toEqual({ ...SCORES, "rate/tank/S": "1" });
    await saveTeamScores(await study.fresh(), []);
    expect((await snapshotStudy(await study.fresh())).answers).toHaveLength(4);
  });

  test("never replace one that was not seen, and are refused off the scale or for a panel", async () => {
    const { fresh } = await teamStudy();
    const save = async (text, seen) =>
      saveTeamScores(await fresh(), [{ question: "rate/shaft/S", text, seen }]);
    await expect(save("5", "3")).rejects.toThrow("Severity is now 4 where you typed 5");
    await expect(save("11", "4")).rejects.toThrow("Severity:");
    const { access } = await seedStudy({ experts: 1 });
    const change = { question: "rate/seal/L", text: "5", seen: "" };
    await expect(saveTeamScores(access, [change])).rejects.toThrow("panel of experts");
  });
});

describe("the exported worksheet", () => {
  test.each(["fmea", "ship", "belief-links", "mamdani"])(
    "of the example %s comes back whole",
    async (id) => {
      const account = await newFacilitator();
      const studyId = await storeStudy(account, exampleById(id));
      const study = { fresh: () => findStudyAccess(account, { study: studyId }) };
      const bytes = await exported(study);
      const original = await snapshotStudy(await study.fresh());
      const reading = asNewStudy(bytes);
      expect(reading.problems).toEqual([]);
      expect(plain(reading.study)).toEqual(plain(original));
      expect(synthesise(reading.study).items).toEqual(synthesise(original).items);
      expect(await preview(study, bytes)).toMatchObject({ changes: [], problems: [] });
    },
  );

  test("keeps awkward texts and a repeated heading, and shows a team's own answers", async () => {
    const study = await teamStudy();
    const bytes = await exported(study);
    const [headings, seal] = sheetsIn(bytes).Worksheet;
    expect(headings.join()).toBe(
      "Reference,System,Failure mode or hazard,Cause,RPN (2),Severity,Occurrence,Detection,RPN,Priority,Index,Rank,Flag,Row id",
    );
    expect([seal[0], seal[5], seal[6], seal[12]]).toEqual(["01", "10", "[2, 4]", "Severe"]);
    expect(plain(asNewStudy(bytes).study.model.items)).toEqual(MODEL.items);
    const sorted = await edited(bytes, (rows) => rows.push(...rows.splice(1).reverse()));
    expect(await preview(study, sorted)).toMatchObject({ changes: [], problems: [] });
  });

  test("takes a colleague's edits, once, and undoes nothing done meanwhile", async () => {
    const study = await teamStudy();
    const bytes = await edited(await exported(study), (rows, set) => {
      rows[0].push("Notes");
      set(1, "Notes", "Ask the vendor");
      set(1, "Severity", "8");
      rows.splice(2, 1, rows[2], [...rows[2]]);
      set(2, "Cause", "Fatigue");
      rows.pop();
    });
    const fresh = asNewStudy(bytes).study;
    expect(fresh.model.items.map(({ name }) => name)).toEqual(["Pump", "Seal", "Shaft", "Shaft"]);
    expect(fresh.answers).toContainEqual({
      expert: "e1",
      question: "rate/seal/S",
      answer: value(8),
    });

    await editItems(study, rename("seal", "Gland"));
    await type(study, { "rate/shaft/S": "5" });
    expect((await importInto(study, bytes)).changes).toEqual([
      "Adds the column “Notes”.",
      "Adds 1 row.",
      "Changes the texts of 1 row.",
      "Removes 1 row: “Tank”.",
      "Changes 2 scores.",
    ]);
    const [, seal, added] = (await study.fresh()).study.model.items;
    expect(seal).toMatchObject({
      name: "Gland",
      texts: { cause: AWKWARD, notes: "Ask the vendor" },
    });
    expect(await scoresOf(study)).toEqual({
      ...SCORES,
      "rate/seal/S": "8",
      "rate/shaft/S": "5",
      [`rate/${added.id}/S`]: "4",
    });
    expect(await preview(study, bytes)).toMatchObject({ changes: [], problems: [] });
  });

  test("names a bad cell, a missing column and a damaged sheet", async () => {
    const bytes = await exported(await teamStudy());
    const problemsAfter = async (edit) => asNewStudy(await edited(bytes, edit)).problems;
    expect(await problemsAfter((_, set) => set(2, "Severity", "12"))).toMatchObject([
      { sheet: "Worksheet", row: 2, column: 5 },
    ]);
    const [missing] = await problemsAfter((rows) => rows.map((row) => row.splice(6, 1)));
    expect(missing.message).toBe("The column “Occurrence” is missing. Put it back.");
    const sheets = sheetsIn(bytes);
    sheets["Credence data"].pop();
    expect(asNewStudy(await workbook(sheets)).problems[0].message).toMatch(/has been changed/);
  });

  test("takes a score typed over a panel's as known, and can leave the panel's names out", async () => {
    const study = await seedStudy({ model: MODEL, experts: 0, open: false });
    await addExperts(study.access, [{ name: "Zq Madeupname", email: "", weight: 1 }]);
    await nextRound(study.access);
    const [expert] = await study.panel();
    await expert.answerAll();
    await expert.submit();
    const bytes = await exported(study);
    expect(markupOf(bytes)).toContain("Madeupname");
    const anonymous = await exported(study, "?anonymous");
    expect(markupOf(anonymous)).not.toContain("Madeupname");
    expect(asNewStudy(anonymous).study.answers).toHaveLength(9);

    const reading = asNewStudy(await edited(bytes, (_, set) => set(3, "Severity", "9")));
    expect(reading.study.model.given).toEqual({ "rate/tank/S": value(9) });
    expect(reading.notes[0].message).toMatch(/known value/);
  });
});

describe("controls", () => {
  async function register() {
    const account = await newFacilitator();
    const id = await storeStudy(account, readSheet(worksheetFile("risk-register")).study);
    return { fresh: () => findStudyAccess(account, { study: id }) };
  }
  const storedControls = async ({ fresh }) => controlsOf((await fresh()).study.model);

  test("go out under the team's headings, and come back the same", async () => {
    const study = await register();
    const bytes = await exported(study);
    const { Worksheet } = sheetsIn(bytes);
    expect(Worksheet.map((row) => row.slice(-7, -1).join())).toEqual([
      "Planned action,Owner,Due,Status,Residual likelihood,Residual impact",
      "Strengthen the trusses,Facilities,2027-05-31,Proposed,1,5",
      "Fit barriers,Logistics,2027-06-30,In progress,2,3",
      "Replace the motor,Facilities,2027-07-15,Done,2,1",
    ]);
    const controls = await storedControls(study);
    expect(controlsOf(asNewStudy(bytes).study.model)).toEqual(controls);
    expect(await preview(study, bytes)).toMatchObject({ changes: [], problems: [] });
    const firstSheet = await workbook({ Worksheet });
    expect(readSheet(firstSheet).controls).toEqual(controls);
    await importInto(study, firstSheet);
    expect(await storedControls(study)).toEqual(controls);
  });

  test("take a colleague's edits once, and keep a status set meanwhile", async () => {
    const study = await register();
    const bytes = await edited(await exported(study), (_, set) => {
      set(1, "Planned action", "1. Strengthen the trusses\n2. =Clear the snow");
      set(1, "Owner", "1. Facilities\n2. Yard crew");
      set(1, "Residual impact", "1. 4");
      set(2, "Planned action", "Fit steel barriers");
      set(2, "Due", "next shutdown");
      set(3, "Planned action", "None");
    });
    await setControlStatus(await study.fresh(), "fit-barriers", "done");
    expect((await importInto(study, bytes)).changes).toEqual([
      "Adds 1 control.",
      "Changes 2 controls.",
      "Removes 1 control: “Replace the motor”.",
    ]);
    expect(await storedControls(study)).toMatchObject([
      { name: "Strengthen the trusses", owner: "Facilities", due: "2027-05-31", after: "L 1, S 4" },
      { name: "Fit steel barriers", status: "done", evidence: "Due: next shutdown" },
      { name: "=Clear the snow", owner: "Yard crew" },
    ]);
    expect(await preview(study, bytes)).toMatchObject({ changes: [], problems: [] });
    const again = await exported(study);
    expect(markupOf(again)).not.toContain("<f>");
    const firstSheet = await workbook({ Worksheet: sheetsIn(again).Worksheet });
    expect(readSheet(firstSheet).controls).toHaveLength(3);
    const wrong = await edited(again, (_, set) => set(2, "Residual impact", "6"));
    expect(asNewStudy(wrong).problems).toMatchObject([
      { row: 2, message: expect.stringMatching(/5/) },
    ]);
  });

  test("are saved with their new row, and never over a colleague's change", async () => {
    const study = await register();
    const access = await study.fresh();
    const { model, modelRevision } = access.study;
    await setControlStatus(access, "fit-barriers", "done");
    const next = {
      ...model,
      items: [...model.items, { id: "ice", name: "Ice" }],
      controls: [...model.controls, { id: "grit", name: "Grit", affects: ["ice"] }],
      given: { ...model.given, "with/grit/rate/ice/L": value(1) },
    };
    const save = (edited) =>
      saveWorksheet(access, edited, modelRevision, controlChanges(model, edited));
    expect(await save(next)).toBe(await save(next));
    expect(await storedControls(study)).toMatchObject([
      {},
      { status: "done" },
      {},
      { on: "Ice", after: "L 1" },
    ]);
    const rival = {
      ...next,
      controls: next.controls.with(1, { ...next.controls[1], owner: "Yard" }),
    };
    await expect(save(rival)).rejects.toThrow("changed the control “Fit barriers”");
  });
});
