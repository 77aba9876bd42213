import { describe, expect, test } from "vitest";
import { attentionSummary } from "@/lib/methods/attention";
import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { acceptRisk } from "@/lib/server/controls/acceptances";
import { setAppraisal, setControlStatus } from "@/lib/server/controls/mutations";
import { makeNoteAControl, makeNoteAReason } from "@/lib/server/controls/notes";
import { questionsAbout } from "@/lib/server/controls/queries";
import { Conflict } from "@/lib/server/platform/refusal";
import { findResult } from "@/lib/server/results/queries";
import { decideAction, setThresholds, verdictsOf } from "@/lib/server/results/verdicts";
import { startSynthesis } from "@/lib/server/tasks/start-synthesis";
import { add, attention, draftOf, editModel, rankedStudy } from "../../support/register";
import { PUMP_ITEMS, seedStudy, value } from "../../support/studies";

async function openRisks(study) {
  const { subjects } = await attention(study);
  return subjects.filter(({ isOpen }) => isOpen).map(({ id, reasons }) => [id, ...reasons]);
}

async function knownStudy(model) {
  const study = await seedStudy({ model, experts: 0, open: false });
  await startSynthesis(await study.fresh());
  return study;
}

describe("high priorities", () => {
  test("are open until they have a live control or a reason", async () => {
    const study = await rankedStudy();
    expect(await openRisks(study)).toEqual([["seal", "Ranked first"]]);
    const { seal, shaft } = (await findResult(study.access)).result.items;
    await setThresholds(study.access, { alarp: shaft.index - 0.1, intolerable: seal.index - 0.1 });
    expect(await openRisks(study)).toEqual([
      ["seal", "Intolerable"],
      ["shaft", "ALARP"],
      ["tank", "ALARP"],
    ]);

    await add(study, "Guard");
    await acceptRisk(study.access, "tank", "It stands in a bund.", "");
    expect(await openRisks(study)).toEqual([["shaft", "ALARP"]]);
    expect((await verdictsOf(study.access)).acceptances.tank).toEqual({
      reason: "It stands in a bund.",
      by: study.account.name,
      at: expect.stringMatching(/^\d{4}-.*Z$/),
    });
    await expect(acceptRisk(study.access, "tank", "Other", "")).rejects.toThrow(Conflict);
    await expect(acceptRisk(study.access, "shaft", " ")).rejects.toThrow("Give a reason.");
    await expect(acceptRisk(study.access, "none", "Why")).rejects.toThrow("no longer in the study");

    await setControlStatus(study.access, "guard", "rejected");
    await acceptRisk(study.access, "tank", null);
    expect(await openRisks(study)).toHaveLength(3);
  });

  test("of an FMEA are its top level, and its worst severity whatever the rank", async () => {
    const scores = { seal: [9, 9, 9], shaft: [10, 1, 1], tank: [4, 4, 4] };
    const given = Object.entries(scores).flatMap(([item, own]) =>
      ["S", "O", "D"].map((id, at) => [`rate/${item}/${id}`, value(own[at])]),
    );
    const model = { ...FMEA_MODEL, items: PUMP_ITEMS, given: Object.fromEntries(given) };
    const risks = await openRisks(await knownStudy(model));
    expect(risks.map((risk) => risk.slice(0, 2))).toEqual([
      ["seal", "Priority: High"],
      ["shaft", "Worst severity"],
    ]);
  });

  test("of a tree are its critical events", async () => {
    const study = await knownStudy({
      method: "fault-tree",
      top: "top",
      gates: [{ id: "top", name: "Top", type: "or", inputs: ["a", "b"] }],
      events: ["a", "b"].map((id) => ({ id, name: id })),
      given: { "chance/a": value(0.1), "chance/b": value(0.001) },
    });
    expect(await openRisks(study)).toEqual([["a", "Criticality 99%"]]);
    await add(study, "Guard", { affects: ["a"], residuals: { "chance/a": "1 in 100" } });
    expect(await openRisks(study)).toEqual([]);
    await startSynthesis(await study.fresh());
    const { after } = (await findResult(study.access)).result.controls.guard;
    expect(after).toBeCloseTo(1 - 0.99 * 0.999, 12);
  });

  test("of a network is its appraised query, which only a control upstream answers", async () => {
    const node = (id, parents = []) => ({ id, name: id, states: ["yes", "no"], parents });
    const study = await knownStudy({
      method: "bayesian-network",
      nodes: [node("leak"), node("fire", ["leak"]), node("flood")],
      queries: ["flood", "fire"].map((id) => ({ id: `q-${id}`, node: id, state: "yes" })),
      given: {
        "chance/leak/yes": value(0.1),
        "chance/flood/yes": value(0.2),
        "chance/fire/yes/yes": value(0.5),
        "chance/fire/yes/no": value(0),
      },
    });
    await setAppraisal(study.access, { query: "q-fire" });
    await add(study, "Dam", { affects: ["flood"] });
    expect((await openRisks(study)).map(([id]) => id)).toEqual(["q-fire"]);
    await add(study, "Guard", { affects: ["leak"] });
    expect(await openRisks(study)).toEqual([]);
    const [{ questions }] = await questionsAbout(await study.fresh(), ["fire"]);
    expect(questions).toHaveLength(2);

    // An appraisal whose query has gone holds up no synthesis.
    await editModel(study, (model) => ({ ...model, queries: model.queries.slice(0, 1) }));
    await startSynthesis(await study.fresh());
    expect((await findResult(study.access)).result.appraisal.query).toBe("q-flood");
  });
});

test("a control is overdue from the day after, unless it is done or rejected", async () => {
  const study = await seedStudy();
  await add(study, "Today", { due: "2030-06-15" });
  await add(study, "Late", { due: "2030-06-14", owner: "Owner 1", status: "in-progress" });
  await add(study, "Done", { due: "2030-01-01", status: "done" });
  await add(study, "Rejected", { due: "2030-01-01", status: "rejected" });
  const found = await attention(study, "2030-06-15");
  expect(found.controls).toEqual([
    { id: "late", name: "Late", isOverdue: true, concerns: ["Due 14 Jun 2030. Owner: Owner 1."] },
  ]);
  expect(attentionSummary(await draftOf(study), found)).toBe("1 control is overdue.");
});

describe("an action note", () => {
  test("becomes a control on all that lies under its item, with every word", async () => {
    const study = await rankedStudy();
    const note = `${"Fit a double seal. ".repeat(20)}\nAsk the maker first.`;
    await decideAction(study.access, "pump", note);
    expect((await attention(study)).subjects[1]).toMatchObject({ name: "Pump", note });
    await expect(makeNoteAControl(study.access, "pump", "older")).rejects.toThrow(Conflict);
    await makeNoteAControl(study.access, "pump", note);
    const [control] = (await draftOf(study)).controls;
    expect(control).toMatchObject({ description: note, affects: ["seal", "shaft"] });
    expect(control.name).toMatch(/^Fit a double seal\. .{150,180}…$/);
    expect((await attention(study)).subjects).toEqual([]);
  });

  test("becomes a reason to accept, after any that there is", async () => {
    const study = await rankedStudy();
    await acceptRisk(study.access, "seal", "Leaks are contained.");
    await decideAction(study.access, "seal", "There is a spare.");
    await makeNoteAReason(study.access, "seal");
    const { decisions, acceptances } = await verdictsOf(study.access);
    expect(decisions).toEqual({});
    expect(acceptances.seal.reason).toBe("Leaks are contained.\nThere is a spare.");
  });

  test("outlives its item, and can still be edited or made a control", async () => {
    const study = await seedStudy({ open: false });
    await decideAction(study.access, "tank", "Paint it.");
    await editModel(study, (model) => ({ ...model, items: model.items.slice(0, -1), weights: {} }));
    await decideAction(study.access, "tank", "Line it.");
    await expect(makeNoteAReason(study.access, "tank")).rejects.toThrow("no longer in the study");
    expect((await attention(study)).subjects).toMatchObject([{ note: "Line it." }]);
    await makeNoteAControl(study.access, "tank");
    expect((await attention(study)).controls).toMatchObject([{ name: "Line it." }]);
  });
});
