import { describe, expect, test } from "vitest";
import { synthesise } from "@/lib/engine/methods/methods";
import { readStudy } from "@/lib/engine/study/read-study";
import { acceptRisk } from "@/lib/server/controls/acceptances";
import { removeControl, setAppraisal, updateControl } from "@/lib/server/controls/mutations";
import { updateExpert } from "@/lib/server/panel/mutations";
import { findResult } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { findStudyAccess } from "@/lib/server/studies/access";
import { duplicateStudy } from "@/lib/server/studies/create";
import { findTemplate, saveTemplate } from "@/lib/server/studies/templates";
import { downloadStudyFile } from "@/lib/server/tasks/downloads";
import { importStudy } from "@/lib/server/tasks/uploads";
import { eraseExpert } from "@/lib/server/workflows/erase-expert";
import { exportResult } from "@/lib/server/workflows/export/export-files";
import { archiveOf } from "../../support/archive";
import { everythingStored } from "../../support/planted";
import { add, draftOf, editModel, isStale, rankedStudy } from "../../support/register";
import { newFacilitator, nextRound, value } from "../../support/studies";

const APPRAISAL = { currency: "GBP", years: 10, budget: 500 };
const GUARD = { name: "Guard", affects: ["seal"], cost: 100 };

async function importAsNew(file) {
  const account = await newFacilitator();
  const request = new Request("http://localhost/", { method: "POST", body: JSON.stringify(file) });
  const { study: id, problems } = await importStudy(account, request);
  expect(problems).toEqual([]);
  const fresh = () => findStudyAccess(account, { study: id });
  return { fresh, access: await fresh() };
}

const supposed = async ({ access }) =>
  (await snapshotStudy(access)).answers.filter(({ question }) => question.startsWith("with/"));

/** A study that came from a file with a control, which one expert has rated. */
async function imported() {
  const plain = await snapshotStudy((await rankedStudy()).access);
  const answer = { expert: "e1", question: "with/guard/rate/seal/L", answer: value(3) };
  const file = {
    ...plain,
    model: {
      ...plain.model,
      controls: [{ id: "guard", ...GUARD }],
      given: { "with/guard/rate/seal/C": value(4) },
    },
    appraisal: APPRAISAL,
    answers: [...plain.answers, answer],
  };
  return { ...(await importAsNew(file)), file, answer };
}

describe("a study file with controls", () => {
  test("gives the same result once imported, and exports as it came", async () => {
    const study = await imported();
    await synthesiseStudy(study.access);
    const { controls, bestSet } = synthesise(readStudy(study.file).value);
    expect(bestSet.controls).toEqual(["guard"]);
    expect((await findResult(study.access)).result).toMatchObject({ controls, bestSet });
    const exported = await (
      await downloadStudyFile(study.access, "study.json", new Request("http://localhost/"))
    ).json();
    expect(exported).toMatchObject({ model: study.file.model, appraisal: APPRAISAL });
    expect(exported.answers).toContainEqual(study.answer);
  });

  test("its answers stand through a round, and only while the control is what was rated", async () => {
    const study = await imported();
    const edit = (fields) => updateControl(study.access, "guard", { ...GUARD, ...fields });
    for (let round = 1; round <= 2; round++) {
      for (const change of [{ affects: ["tank"] }, { name: "Fence" }]) {
        await edit(change);
        expect(await supposed(study)).toEqual([]);
        await synthesiseStudy(study.access);
      }
      await edit({ cost: 7, owner: "Owner 1" });
      expect(await supposed(study)).toEqual([study.answer]);
      await nextRound(study.access);
    }

    await removeControl(study.access, "guard");
    expect(await add(study, "Guard")).toBe("guard-2");
    expect(await supposed(study)).toEqual([]);
    const [first] = (await archiveOf(study.access)).rounds;
    expect(JSON.stringify(first.responses)).toContain(study.answer.question);
  });
});

test("an archive moves controls, even one with no part, the appraisal and acceptances", async () => {
  const study = await imported();
  await add(study, "Lining", { affects: ["tank"], residuals: { "rate/tank/L": "1" } });
  await acceptRisk(study.access, "shaft", "There is a spare.");
  await synthesiseStudy(study.access);
  await editModel(study, (model) => ({ ...model, items: model.items.slice(0, -1), weights: {} }));

  const copy = await importAsNew(await archiveOf(study.access));
  expect(await draftOf(copy)).toEqual(await draftOf(study));
  expect(await verdictsOf(copy.access)).toEqual(await verdictsOf(await study.fresh()));
  expect(await supposed(copy)).toEqual([study.answer]);
  expect(await isStale(copy)).toBe(false);
});

test("a copy has the controls and the appraisal, and a template has no control", async () => {
  const study = await rankedStudy();
  await add(study, "Guard", { residuals: { "rate/seal/L": "2" } });
  await setAppraisal(study.access, APPRAISAL);
  const access = await study.fresh();
  const copy = await findStudyAccess(study.account, { study: await duplicateStudy(access) });
  expect(copy.study).toMatchObject({ model: access.study.model, appraisal: APPRAISAL });
  const template = await saveTemplate(access, { name: study.id, description: "" });
  expect(JSON.stringify((await findTemplate(template)).model)).not.toMatch(
    /with\/guard|"controls"/,
  );
});

test("an expert who owns a control is in no anonymous export, and is erased from all", async () => {
  // A made-up name that no other test stores.
  const name = "Quorvath Zelmirov";
  const study = await rankedStudy();
  const [expert] = study.experts;
  await updateExpert(study.access, expert.id, { name, email: "", weight: 1 });
  const words = { owner: name, evidence: `Seen by ${name}`, description: `As ${name} says` };
  const id = await add(study, `${name}'s guard`, { ...words, residuals: { "rate/seal/L": "2" } });
  await updateControl(study.access, id, { ...GUARD, ...words });
  await acceptRisk(study.access, "tank", `${name} has checked it.`);
  const result = await synthesiseStudy(study.access);
  const access = await study.fresh();

  const url = "http://localhost/?anonymous";
  const archive = await (await downloadStudyFile(access, "archive.json", new Request(url))).text();
  expect(archive).not.toMatch(/quorvath|zelmirov/i);
  expect(JSON.parse(archive).acceptances).toMatchObject([
    { reason: "Expert 1 has checked it.", acceptedBy: "the facilitator" },
  ]);
  await importAsNew(JSON.parse(archive));
  const { body } = await exportResult(access, result, "controls.csv", url);
  expect(body).toContain("Expert 1");
  expect(body).not.toMatch(/quorvath|zelmirov/i);

  await eraseExpert(access, expert.id);
  expect(await everythingStored()).not.toMatch(/quorvath|zelmirov/i);
  const { controls, given } = await draftOf(study);
  expect(controls[0].owner).toBe("Anonymous 1");
  expect(given).toEqual({ [`with/${controls[0].id}/rate/seal/L`]: value(2) });
  expect(await isStale(study)).toBe(false);
});
