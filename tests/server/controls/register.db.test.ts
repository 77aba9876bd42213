import { describe, expect, test } from "vitest";
import { checkModel } from "@/lib/engine/methods/methods";
import { rescale } from "@/lib/methods/rating/edits/rescale";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { withoutControls } from "@/lib/methods/shared/register/overlay";
import {
  removeControl,
  setAppraisal,
  setControlStatus,
  updateControl,
} from "@/lib/server/controls/mutations";
import { questionsAbout } from "@/lib/server/controls/queries";
import { studyHistory } from "@/lib/server/history/history";
import { Conflict } from "@/lib/server/platform/refusal";
import { findResult, listResults } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { currentRound, modelHasMovedOn } from "@/lib/server/rounds/queries";
import { saveModel } from "@/lib/server/studies/mutations";
import { keepingResultCurrent, synthesiseDraft } from "@/lib/server/tasks/start-synthesis";
import { saveTeamScores } from "@/lib/server/workflows/worksheet/team-scores";
import { worksheetState } from "@/lib/server/workflows/worksheet/worksheet-state";
import { add, attention, draftOf, editModel, isStale, rankedStudy } from "../../support/register";
import { nextRound, PUMP_ITEMS, seedStudy, value } from "../../support/studies";

const GUARD = { name: "Guard", affects: ["seal"] };
const TYPED = { residuals: { "rate/seal/L": "2" } };

const withoutItem = (id) => (model) => ({
  ...withoutControls(model),
  items: model.items.filter((item) => item.id !== id),
  weights: {},
});

async function resultOf(study) {
  const access = await study.fresh();
  return (await findResult(access, await synthesiseStudy(access))).result;
}

describe("the register", () => {
  test("a control with a typed value counts with no new round, and leaves the ranking", async () => {
    const study = await rankedStudy();
    const before = (await findResult(study.access)).result;
    await add(study, "Guard", TYPED);
    expect(await isStale(study)).toBe(true);
    expect(modelHasMovedOn(await study.fresh(), study.round)).toBe(false);

    const { items, controls } = await resultOf(study);
    expect(items).toEqual(before.items);
    expect(controls.guard.items.seal.ratings.L.score).toBe(2);
    expect(controls.guard.reduction).toBeGreaterThan(0);
    const [{ questions }] = await questionsAbout(await study.fresh(), ["seal"]);
    expect(questions.map(({ present }) => present)).toEqual(["9", "8", "5"]);
  });

  test("only what changes a figure puts the result out of date", async () => {
    const study = await rankedStudy();
    await add(study, "Guard", TYPED);
    await resultOf(study);
    const progress = { owner: "Owner 1", due: "2030-01-31", status: "done", evidence: "Test 4" };
    await updateControl(await study.fresh(), "guard", { ...GUARD, ...progress });
    expect(await isStale(study)).toBe(false);

    for (const change of [
      (access) => updateControl(access, "guard", { ...GUARD, cost: 5 }),
      (access) => updateControl(access, "guard", { ...GUARD, residuals: { "rate/seal/L": "" } }),
      (access) => setControlStatus(access, "guard", "rejected"),
      (access) => setAppraisal(access, { years: 10 }),
      (access) => removeControl(access, "guard"),
    ]) {
      await change(await study.fresh());
      expect(await isStale(study), String(change)).toBe(true);
      await resultOf(study);
    }
  });

  test("a current result is kept current, and one that was behind is left", async () => {
    const study = await rankedStudy();
    const change = async (work) => keepingResultCurrent(await study.fresh(), work);
    await change(() => add(study, "Guard", TYPED));
    await change(async () => setControlStatus(await study.fresh(), "guard", "planned"));
    expect(await isStale(study)).toBe(false);
    expect(await listResults(study.access)).toHaveLength(2);
    await nextRound(study.access);
    await change(() => add(study, "Alarm"));
    expect(await listResults(study.access)).toHaveLength(2);
  });

  test("bad input is refused with its place, and changes nothing", async () => {
    const study = await seedStudy();
    await add(study, "Guard");
    await add(study, "Alarm", { requires: ["guard"] });
    const stored = await draftOf(study);
    const access = await study.fresh();
    for (const [fields, message] of [
      [{ affects: [] }, "affects: A control must affect at least one part."],
      [{ affects: ["pump"] }, "Guard: The model has no item “pump”"],
      [{ cost: -1 }, "cost: A cost cannot be negative."],
      [{ due: "2030-02-30" }, "due: Must be a real date"],
      [{ requires: ["alarm"] }, "circle: Guard → Alarm → Guard"],
      [{ excludes: ["nothing"] }, 'Guard: No control has the id "nothing"'],
      [{ residuals: { "rate/seal/L": "99" } }, /^Seal: .*10/],
      [{ residuals: { "rate/seal/L": "n/a" } }, /^Seal: .*Type a value/],
      [{ residuals: { "rate/tank/L": "2" } }, "is for rate/tank/L"],
    ]) {
      await expect(updateControl(access, "guard", { ...GUARD, ...fields })).rejects.toThrow(
        message,
      );
    }
    await expect(add(study, "Guard")).rejects.toThrow("in the list of controls already");
    await expect(setAppraisal(access, { budget: -1 })).rejects.toThrow("budget: ");
    await expect(setAppraisal(access, { query: "none" })).rejects.toThrow("no query “none”");
    expect(await draftOf(study)).toEqual(stored);
  });

  test("nobody replaces a change that they have not seen", async () => {
    const study = await seedStudy();
    await add(study, "Guard");
    const access = await study.fresh();
    const seen = { control: access.study.model.controls[0], typed: {} };
    await updateControl(access, "guard", { ...GUARD, ...TYPED }, seen);
    await setControlStatus(access, "guard", "planned", "proposed");
    await setAppraisal(access, { years: 5 }, null);
    for (const stale of [
      () => updateControl(access, "guard", GUARD, seen),
      () => removeControl(access, "guard", seen),
      () => setControlStatus(access, "guard", "done", "proposed"),
      () => setAppraisal(access, { years: 6 }, null),
    ]) {
      await expect(stale()).rejects.toThrow(Conflict);
    }
  });

  test("removing a control takes its values and links, and History tells it all", async () => {
    const study = await seedStudy();
    await add(study, "Guard", TYPED);
    await add(study, "Alarm", { requires: ["guard"] });
    await updateControl(study.access, "guard", { ...GUARD, cost: 40, status: "planned" });
    await removeControl(study.access, "guard");
    const { controls, given } = await draftOf(study);
    expect(controls).toEqual([{ id: "alarm", name: "Alarm", affects: ["seal"] }]);
    expect(given).toEqual({});
    const history = JSON.stringify(await studyHistory(study.access, { saves: false }));
    expect(history).toContain("“Guard”: status to “Planned” and cost from none to 40");
    expect(history).toContain("removed the control “Guard”");
  });
});

describe("beside the model's editors", () => {
  test("an editor that was open all along neither conflicts nor undoes a control", async () => {
    const study = await seedStudy();
    await add(study, "Old", TYPED);
    const { study: loaded } = await study.fresh();
    await removeControl(study.access, "old");
    await add(study, "Guard", TYPED);
    const items = [...PUMP_ITEMS, { id: "pipe", name: "Pipe" }];
    await saveModel(study.access, { ...loaded.model, items }, loaded.modelRevision);
    await updateControl(study.access, "guard", { ...GUARD, cost: 3 });
    const model = await draftOf(study);
    expect(model.items).toEqual(items);
    expect(model.controls).toEqual([{ id: "guard", ...GUARD, cost: 3 }]);
    expect(model.given).toEqual({ "with/guard/rate/seal/L": value(2) });
  });

  test.each([
    ["removed", withoutItem("seal")],
    [
      "made a parent",
      (model) => ({
        ...model,
        items: [...model.items, { id: "lip", name: "Lip", parent: "seal" }],
      }),
    ],
  ])("a control whose part is %s is kept, flagged, and blocks nothing", async (_, change) => {
    const study = await rankedStudy();
    await add(study, "Guard", TYPED);
    await add(study, "Alarm", { affects: ["tank"], requires: ["guard"] });
    await add(study, "Training", { affects: ["seal", "tank"], excludes: ["guard"] });
    const before = await draftOf(study);
    await editModel(study, change);
    expect((await attention(study)).controls.map(({ concerns }) => concerns.join())).toEqual([
      expect.stringContaining("affects no item of the model any more"),
      expect.stringContaining("until “Guard”, which it requires"),
      "The model has lost 1 item that it affected.",
    ]);
    await setControlStatus(await study.fresh(), "guard", "planned");

    const round = await nextRound(study.access);
    expect(checkModel(round.model)).toEqual([]);
    const { controls } = await resultOf(study);
    expect(Object.keys(controls)).toEqual(["training"]);
    expect(Object.keys(controls.training.parts)).toEqual(["tank"]);

    await editModel(study, () => withoutControls(before));
    expect((await attention(study)).controls).toEqual([]);
    expect((await draftOf(study)).given).toEqual(before.given);
  });

  test("a new part that takes a removed one's id does not take its controls", async () => {
    const study = await seedStudy();
    await add(study, "Lining", { affects: ["tank"], residuals: { "rate/tank/L": "2" } });
    await editModel(study, withoutItem("tank"));
    const other = { id: "tank", name: "Tank 阀门" };
    await editModel(study, (model) => ({ ...model, items: [...model.items, other] }));
    expect((await attention(study)).controls).toMatchObject([{ name: "Lining" }]);
    expect((await nextRound(study.access)).model.controls).toBeUndefined();
  });

  test("typed values move with their scale, and back for a round on the old one", async () => {
    const study = await seedStudy({ model: { ...FMEA_MODEL, items: PUMP_ITEMS } });
    const [severity] = FMEA_MODEL.parameters;
    const worst = severity.terms.at(-1);
    await add(study, "Guard", { residuals: { "rate/seal/O": "4", "rate/seal/S": worst.name } });
    await editModel(study, (model) =>
      rescale(withoutControls(model), { min: 1, max: 4, steps: 4 }),
    );
    expect((await draftOf(study)).given).toEqual({
      "with/guard/rate/seal/O": value(2),
      "with/guard/rate/seal/S": { form: "term", term: "4" },
    });
    expect((await snapshotStudy(study.access)).model.given).toEqual({
      "with/guard/rate/seal/O": value(4),
      "with/guard/rate/seal/S": { form: "term", term: worst.id },
    });
  });

  test("a team's round follows its worksheet, whatever becomes of the controls", async () => {
    const model = { ...FMEA_MODEL, items: PUMP_ITEMS };
    const study = await seedStudy({ model, experts: 0, open: false });
    const score = async (item) =>
      saveTeamScores(
        await study.fresh(),
        ["S", "O", "D"].map((id) => ({ question: `rate/${item}/${id}`, text: "8", seen: "" })),
      );
    await score("seal");
    await add(study, "Guard", { residuals: { "rate/seal/O": "2" } });
    await add(study, "Sleeve", { affects: ["shaft"], residuals: { "rate/shaft/O": "2" } });
    await editModel(study, withoutItem("shaft"));
    await score("tank");
    await synthesiseDraft(await study.fresh());

    const access = await study.fresh();
    const stored = await findResult(access);
    expect((await currentRound(access)).number).toBe(1);
    expect(Object.keys(stored.result.controls)).toEqual(["guard"]);
    expect(await worksheetState(access, stored)).toMatchObject({
      canUpdate: false,
      modelProblem: null,
    });
  });
});
