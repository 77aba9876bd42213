import { expect, test } from "vitest";
import { synthesise } from "@/lib/engine/methods/methods";
import { addControl, setControlStatus } from "@/lib/server/controls/mutations";
import { studyHistory } from "@/lib/server/history/history";
import { viewForExpert } from "@/lib/server/responses/queries";
import { findResult, resultsByRound, studyOf } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { askableControls } from "@/lib/server/rounds/control-rounds";
import { reopenRound } from "@/lib/server/rounds/mutations";
import { currentRound, listRounds, modelHasMovedOn } from "@/lib/server/rounds/queries";
import { comparableRounds, summariseRounds } from "@/lib/server/rounds/summaries";
import { adoptControl } from "@/lib/server/workflows/adoption/adopt-control";
import { previewAdoption } from "@/lib/server/workflows/adoption/preview-adoption";
import { archiveOf, checkArchive } from "../../support/archive";
import { treeOf } from "../../support/causal";
import { C, L, P, ratedStudy, reRate } from "../../support/control-rounds";
import { nextRound, seedStudy, value } from "../../support/studies";

async function adopt(study, id = "guard") {
  await setControlStatus(study.access, id, "done");
  const access = await study.fresh();
  const preview = await previewAdoption(access, id);
  await adoptControl(access, id, preview.fingerprint);
  return preview;
}

const answersTo = ({ answers }, key) => answers.filter(({ question }) => question === key);

test("adopting makes the re-ratings the present ones, on the record, without those who did not re-rate", async () => {
  const study = await ratedStudy(3);
  const { access, experts } = study;
  await addControl(access, { name: "Alarm", affects: ["seal"] });
  await nextRound(access, { controls: ["guard", "alarm"] });
  await reRate(experts[0], { [`with/guard/${L}`]: value(1) }, "It holds.");
  await reRate(experts[1], { [`with/guard/${L}`]: value(2), [`with/alarm/${C}`]: value(3) });
  const before = await snapshotStudy(access);

  const { parts } = await adopt(study);
  expect(parts).toMatchObject([{ title: "Seal", setAside: ["Expert 3"], predating: ["Alarm"] }]);
  const after = await snapshotStudy(access);
  expect(answersTo(after, L).map(({ answer }) => answer)).toEqual([value(1), value(2)]);
  expect(answersTo(after, L)[0].rationale).toMatch(/^Adopted on .* “Guard” in place. It holds.$/);
  expect(answersTo(after, C).map(({ expert }) => expert)).toEqual(["e1", "e2"]);
  expect(answersTo(after, "rate/tank/L")).toEqual(answersTo(before, "rate/tank/L"));
  expect(after.answers.filter(({ question }) => question.startsWith("with/"))).toEqual([]);
  expect(after.model.controls[0].adopted).toMatch(/^\d{4}-\d\d-\d\d$/);

  const [, kept, adopted] = await resultsByRound(access);
  expect((await studyOf(kept)).answers).toEqual(before.answers);
  expect(adopted.result.items.seal.index).toBe(kept.result.controls.guard.items.seal.index);
  expect(JSON.stringify(await studyHistory(access, { saves: false }))).toContain(
    "adopted the ratings with “Guard” as the present ones, in round 3. Seal: 2 answers replaced",
  );
  const fresh = await study.fresh();
  const round = await currentRound(fresh);
  expect(modelHasMovedOn(fresh, round)).toBe(false);
  expect(await askableControls(fresh)).toMatchObject([{ id: "alarm", state: "predates" }]);
  expect((await viewForExpert(experts[0].token)).round).toMatchObject({ number: 2, open: false });
  expect((await study.panel()).map(({ state }) => state)).toEqual([
    "submitted",
    "submitted",
    "not started",
  ]);
  await expect(reopenRound(fresh, round.id)).rejects.toThrow("asks nothing");
  await expect(adoptControl(fresh, "guard", "")).rejects.toThrow("was adopted on");
  expect(await checkArchive(await archiveOf(fresh))).toMatchObject({ ok: true });

  // What was set aside is neither filled in nor counted in later rounds.
  await nextRound(access);
  expect([await experts[0].answerTo(L), await experts[2].answerTo(L)]).toEqual([value(1), null]);
  expect((await snapshotStudy(access)).answers).toEqual(after.answers);
  const rounds = summariseRounds(await listRounds(access));
  expect([rounds[2].adopted, comparableRounds(rounds)]).toEqual([["Guard"], [3, 4]]);
});

test("a typed value becomes known, and a known one that was re-rated becomes the experts' own", async () => {
  const study = await ratedStudy(2, { model: { given: { [P]: value(8), [C]: value(7) } } });
  const { access, experts } = study;
  await addControl(access, { name: "Liner", affects: ["seal"], residuals: { [L]: "2" } });
  await nextRound(access, { controls: ["liner"] });
  await reRate(experts[0], { [`with/liner/${P}`]: value(3) });
  await reRate(experts[1]);
  const expected = synthesise(await snapshotStudy(access)).controls.liner.items.seal.index;
  await adopt(study, "liner");
  const after = await snapshotStudy(access);
  expect(after.model.given).toEqual({ [L]: value(2), [C]: value(7) });
  expect((await study.fresh()).study.model.given).toEqual(after.model.given);
  expect(answersTo(after, P).map(({ answer }) => answer)).toEqual([value(3), value(8)]);
  expect((await findResult(access)).result.items.seal.index).toBeCloseTo(expected, 12);
});

const TREE = { ...treeOf([["top", "or", ["a", "b"]]], { a: 0, b: 0 }), given: {} };
const NETWORK = {
  method: "bayesian-network",
  nodes: [{ id: "a", name: "Sea", states: ["calm", "rough", "storm"], parents: [] }],
  queries: [{ id: "storm", node: "a", state: "storm" }],
};

test.each([
  ["fault tree", TREE],
  ["network", NETWORK],
])("in a %s, the risk after adopting is the control's “after”", async (_, model) => {
  const study = await seedStudy({ model, experts: 3 });
  const { access, experts } = study;
  for (const expert of experts) {
    await expert.answerAll();
    await expert.submit();
  }
  await addControl(access, { name: "Guard", affects: ["a"] });
  await nextRound(access, { controls: ["guard"] });
  const key = (await viewForExpert(experts[0].token)).sections[0].questions.at(-1).key;
  await reRate(experts[0], { [key]: value(0.1) });
  await reRate(experts[1]);
  const { before, after } = synthesise(await snapshotStudy(access)).controls.guard;
  expect(after).toBeLessThan(before);
  await adopt(study);
  expect((await findResult(access)).result.appraisal.risk).toBeCloseTo(after, 12);
});

test("nothing is adopted before it is done, without ratings, or unseen", async () => {
  const study = await ratedStudy(2);
  await expect(adoptControl(await study.fresh(), "guard", "")).rejects.toThrow("as done");
  await expect(adopt(study)).rejects.toThrow("no ratings to adopt");
  await nextRound(study.access, { controls: ["guard"] });
  await reRate(study.experts[0], { [`with/guard/${L}`]: value(1) });
  const access = await study.fresh();
  const { fingerprint } = await previewAdoption(access, "guard");
  await reRate(study.experts[1], { [`with/guard/${L}`]: value(9) });
  await expect(adoptControl(access, "guard", fingerprint)).rejects.toThrow("since this preview");
  expect(await currentRound(access)).toMatchObject({ number: 2, closedAt: null });
});
