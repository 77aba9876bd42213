import { expect, test } from "vitest";
import { questionnaire, synthesise } from "@/lib/engine/methods/methods";
import { JsonSpan } from "@/lib/files/json/json-span";
import { winchExample } from "@/lib/methods/fault-tree/templates";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { tidyAnswers } from "@/lib/methods/shared/tables/tidy-answers";
import { addControl, updateControl } from "@/lib/server/controls/mutations";
import { studyHistory } from "@/lib/server/history/history";
import { addExperts, assignItems } from "@/lib/server/panel/mutations";
import { viewPanel } from "@/lib/server/responses/panel-view";
import { previewView } from "@/lib/server/responses/preview";
import { viewForExpert } from "@/lib/server/responses/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { reviewControl, reviewPanel } from "@/lib/server/review/views";
import { askableControls } from "@/lib/server/rounds/control-rounds";
import { applyModel } from "@/lib/server/rounds/mutations";
import { currentRound, listRounds } from "@/lib/server/rounds/queries";
import { comparableRounds, summariseRounds } from "@/lib/server/rounds/summaries";
import { findStudyAccess } from "@/lib/server/studies/access";
import { saveModel } from "@/lib/server/studies/mutations";
import { importArchive } from "@/lib/server/workflows/archive/import-archive";
import { readJsonArchive } from "@/lib/server/workflows/archive/json-archive";
import { exportExpertWorkbook } from "@/lib/server/workflows/export/export-files";
import { importSheets } from "@/lib/server/workflows/import/import-sheets";
import { importOwnWorkbook } from "@/lib/server/workflows/import/own-workbook";
import { storeStudy } from "@/lib/server/workflows/store-study";
import { saveTeamScores } from "@/lib/server/workflows/worksheet/team-scores";
import { archiveOf, checkArchive } from "../../support/archive";
import { C, GUARD, L, P, ratedStudy, reRate } from "../../support/control-rounds";
import { sheetsIn, uploadOf } from "../../support/sheets";
import { nextRound, PUMP_ITEMS, seedStudy, value } from "../../support/studies";

const WITH_L = `with/guard/${L}`;
const WITH_C = `with/guard/${C}`;

const ask = (study, plan = {}) => nextRound(study.access, { controls: ["guard"], ...plan });
const sectionsOf = async ({ token }) => (await viewForExpert(token)).sections.map(({ key }) => key);
const standing = async (access, key) =>
  (await snapshotStudy(access)).answers
    .filter(({ question }) => question === key)
    .map(({ answer }) => answer.points?.[0]);
const statesOf = async (study) =>
  (await askableControls(await study.fresh())).map(({ state }) => state);

async function editModel(study, change) {
  const access = await study.fresh();
  const { model, modelRevision } = access.study;
  await saveModel(access, { ...model, ...change }, modelRevision);
}

test("a round on controls asks only about them, and moves nothing about the present", async () => {
  const study = await ratedStudy();
  const { access, experts } = study;
  const before = synthesise(await snapshotStudy(access));
  const reviewed = await reviewPanel(access);
  expect(await statesOf(study)).toEqual(["new"]);
  await assignItems(access, experts[2].id, ["tank"]);
  await ask(study);
  expect(await sectionsOf(experts[0])).toEqual(["with/guard/rate/seal"]);
  expect(await sectionsOf(experts[2])).toEqual([]);
  expect((await experts[0].save({ [L]: value(1) }))[0].status).toBe("invalid");
  await reRate(experts[0], { [WITH_L]: value(1) }, "It holds.");
  await addExperts(access, [{ name: "Expert 4", email: "", weight: 1 }]);
  const panel = await study.panel();
  await reRate(panel[3], { [WITH_L]: value(2) });

  const after = synthesise(await snapshotStudy(access));
  for (const [id, { index }] of Object.entries(before.items))
    expect(after.items[id].index).toBeCloseTo(index, 12);
  const review = await reviewPanel(access);
  expect(review.items).toEqual(reviewed.items);
  expect(review.controls).toEqual([{ id: "guard", name: "Guard", experts: 2 }]);
  expect((await reviewControl(access, "guard")).review.study.answers).toContainEqual({
    expert: "e1",
    question: WITH_L,
    answer: value(1),
    rationale: "It holds.",
  });
  expect(panel.slice(0, 3).map(({ answered, required }) => [answered, required])).toEqual([
    [3, 3],
    [0, 3],
    [0, 0],
  ]);
  expect(await statesOf(study)).toEqual(["rated"]);
  expect(JSON.stringify(await studyHistory(access, { saves: false }))).toContain(
    "opened round 2 on 1 control",
  );

  await nextRound(access);
  expect((await sectionsOf(experts[0])).filter((key) => key.startsWith("with/"))).toEqual([]);
  expect(await standing(access, WITH_L)).toEqual([1, 2]);
  const rounds = summariseRounds(await listRounds(access));
  expect(rounds.map(({ controls }) => controls)).toEqual([[], ["Guard"], []]);
  expect(comparableRounds(rounds)).toEqual([1, 3]);
});

test("an expert gets their own present answer or the known one, and nothing of the others or the cost", async () => {
  const study = await ratedStudy(3, { model: { given: { [P]: value(4) } } });
  await ask(study);
  const view = await viewForExpert(study.experts[1].token);
  expect(view.present).toEqual({
    [WITH_L]: { question: L, answer: value(7.125) },
    [WITH_C]: { question: C, answer: value(5) },
    [`with/guard/${P}`]: { question: P, answer: value(4), known: true },
  });
  expect(view.feedback).toEqual({});
  expect(view.sections[0].supposing.description).toBe(GUARD.description);
  const { body } = await exportExpertWorkbook(study.experts[1].token);
  for (const sent of [view, sheetsIn(body)])
    expect(JSON.stringify(sent)).not.toMatch(/6\.125|8\.125|Expert [13]|98765|Maintenance|4711/);
  const preview = await previewView(await study.fresh(), ["guard"]);
  expect(preview.sections).toEqual(view.sections);
  expect(preview.present[WITH_L].answer).toBeUndefined();
});

test("a second round on a control is filled in, and its spread is of the re-ratings alone", async () => {
  const study = await ratedStudy(4);
  await ask(study);
  for (const [at, expert] of study.experts.entries()) await reRate(expert, { [WITH_L]: value(at) });
  await ask(study);
  const view = await viewForExpert(study.experts[0].token);
  expect(view.entries[WITH_L].answer).toEqual(value(0));
  expect(view.present[WITH_L].answer).toEqual(value(6.125));
  expect(view.feedback[WITH_L].spread).toMatchObject({ others: 3, quartiles: [1.5, 2, 2.5] });
});

test.each([
  ["name", { name: "Shield" }, []],
  ["description", { description: "Something else." }, []],
  ["cost, owner and status", { cost: 1, owner: "Operations", status: "done" }, [1]],
  ["other parts", { affects: ["seal", "tank"] }, [1]],
])("answers after a change of a control's %s", async (_, change, expected) => {
  const study = await ratedStudy(1);
  await ask(study);
  await reRate(study.experts[0], { [WITH_L]: value(1) });
  await updateControl(study.access, "guard", { ...GUARD, ...change });
  expect(await standing(study.access, WITH_L)).toEqual(expected);
  await ask(study);
  expect(await standing(study.access, WITH_L)).toEqual(expected);
  expect((await study.experts[0].answerTo(WITH_L))?.points ?? []).toEqual(expected);
});

test("“no change” follows a present answer that is revised later", async () => {
  const study = await ratedStudy(1);
  const [expert] = study.experts;
  await ask(study);
  await reRate(expert, { [WITH_L]: value(1) });
  await nextRound(study.access);
  await expert.save({ [L]: value(9), [C]: value(8) });
  await expert.submit();
  expect(await standing(study.access, WITH_C)).toEqual([8]);
  await ask(study);
  expect([await expert.answerTo(WITH_L), await expert.answerTo(WITH_C)]).toEqual([
    value(1),
    value(8),
  ]);
});

test("a changed question is asked first, and its old answer is not offered as the present one", async () => {
  const study = await ratedStudy(1);
  await editModel(study, { items: PUMP_ITEMS.with(1, { ...PUMP_ITEMS[1], name: "Gasket" }) });
  await ask(study);
  const view = await viewForExpert(study.experts[0].token);
  expect(view.sections.map(({ key }) => key).slice(-2)).toEqual([
    "rate/seal",
    "with/guard/rate/seal",
  ]);
  expect(view.present[WITH_L].answer).toBeUndefined();
});

test("a round is not closed for controls that cannot be asked about", async () => {
  const study = await ratedStudy(1);
  const residuals = { [L]: "1", [C]: "1", [P]: "1" };
  await addControl(study.access, { name: "Typed", affects: ["seal"], residuals });
  await addControl(study.access, { name: "Dropped", affects: ["seal"], status: "rejected" });
  await expect(ask(study, { controls: [] })).rejects.toThrow("Choose at least one control");
  await expect(ask(study, { controls: ["gone"] })).rejects.toThrow("has been removed");
  await expect(ask(study, { controls: ["typed"] })).rejects.toThrow("typed as known");
  await expect(ask(study, { controls: ["dropped"] })).rejects.toThrow("has been rejected");
  expect((await study.experts[0].read()).round).toMatchObject({ number: 1, open: true });
  expect(await statesOf(study)).toEqual(["new"]);
});

test("a typed severity is neither asked nor listed among an event's probabilities", async () => {
  const { model } = winchExample();
  const study = await seedStudy({ model: { ...model, given: {} }, experts: 1 });
  const [{ item, questions }] = questionnaire(study.model);
  const [, severity] = questions;
  const residuals = { [severity.key]: severity.scale.terms[0].name };
  await addControl(study.access, { name: "Guard", affects: [item], residuals });
  await ask(study);
  const [section] = (await viewForExpert(study.experts[0].token)).sections;
  expect([section.questions.length, section.known]).toEqual([questions.length - 1, []]);
});

test("a team rates a control from its worksheet as it is now, and goes on scoring afterwards", async () => {
  const model = { ...FMEA_MODEL, items: [{ id: "seal", name: "Seal" }] };
  const study = await seedStudy({ model, experts: 0, open: false });
  const score = async (question, text, seen = "") =>
    saveTeamScores(await study.fresh(), [{ question, text, seen }]);
  await score("rate/seal/O", "8");
  await score("rate/seal/S", "6");
  await addControl(study.access, GUARD);
  await editModel(study, { items: [{ id: "seal", name: "Main seal" }] });
  await ask(study);
  const [team] = await study.panel();
  const view = await viewForExpert({ access: study.access, expertId: team.id });
  expect(view.sections.map(({ key }) => key)).toEqual(["with/guard/rate/seal"]);
  expect(view.present["with/guard/rate/seal/O"].answer).toEqual(value(8));
  await reRate(team, { "with/guard/rate/seal/O": value(2) });
  await score("rate/seal/S", "7", "6");
  expect(await standing(study.access, "rate/seal/O")).toEqual([8]);
  expect(await standing(study.access, "with/guard/rate/seal/O")).toEqual([2]);
  expect(await standing(study.access, "with/guard/rate/seal/S")).toEqual([7]);
});

test("the offline workbook names the control, and coming back unchanged means no change", async () => {
  const study = await ratedStudy(1);
  const [expert] = study.experts;
  await ask(study);
  const { body } = await exportExpertWorkbook(expert.token);
  expect(JSON.stringify(sheetsIn(body))).toContain("Suppose that “Guard” is in place.");
  // An answer given online since must not be undone by the cell's starting value.
  await expert.save({ [WITH_L]: value(1) });
  const upload = async (choices) =>
    importOwnWorkbook(expert.token, study.id, await uploadOf(body, choices));
  const { problems, fingerprint } = await upload({});
  expect(problems).toEqual([]);
  await upload({ confirm: fingerprint });
  await expert.submit();
  expect([await standing(study.access, WITH_L), await standing(study.access, WITH_C)]).toEqual([
    [1],
    [5],
  ]);
});

test("the table of answers names the control, and imports back", async () => {
  const study = await ratedStudy(1);
  await ask(study);
  await reRate(study.experts[0], { [WITH_L]: value(1) });
  const file = await snapshotStudy(study.access);
  const rows = tidyAnswers({ study: file });
  expect(rows.find((row) => row[2] === WITH_L)[3]).toBe("Seal, with “Guard”");

  const id = await storeStudy(study.account, { ...file, answers: file.answers.slice(0, 1) });
  const copy = await findStudyAccess(study.account, { study: id });
  const sheet = Buffer.from(rows.map((row) => row.map((cell) => cell ?? "").join("\t")).join("\n"));
  const { problems, fingerprint } = await importSheets(copy, await uploadOf(sheet));
  expect(problems).toEqual([]);
  await importSheets(copy, await uploadOf(sheet, { confirm: fingerprint }));
  expect((await snapshotStudy(copy)).answers).toEqual(file.answers);
  const [member] = await viewPanel(copy, await currentRound(copy));
  expect(member.answered).toBe(member.required);
});

test("an archive brings a round on controls back whole, even after the model was applied", async () => {
  const study = await ratedStudy(2);
  const round = await ask(study);
  await reRate(study.experts[0], { [WITH_L]: value(1) }, "It holds.");
  const file = await snapshotStudy(study.access);
  const archive = Buffer.from(JSON.stringify(await archiveOf(study.access)));
  const imported = await importArchive(readJsonArchive(JsonSpan.whole(archive)), study.account);
  const copy = await findStudyAccess(study.account, { study: imported.value.study });
  expect(await snapshotStudy(copy)).toEqual(file);
  const [, { id }] = await viewPanel(copy, null);
  const view = await viewForExpert({ access: copy, expertId: id });
  expect(view.present[WITH_L].answer).toEqual(value(7.125));

  await updateControl(study.access, "guard", { ...GUARD, affects: ["tank"] });
  await applyModel(await study.fresh(), round.id);
  expect(await checkArchive(await archiveOf(study.access))).toMatchObject({ ok: true });
});
