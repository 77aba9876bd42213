import { expect, test } from "vitest";
import { checkModel, type Family } from "@/lib/engine/methods/methods";
import { placesOf } from "@/lib/methods/places";
import { FAMILIES } from "@/lib/methods/registry";
import { viewForExpert } from "@/lib/server/responses/queries";
import { findResult } from "@/lib/server/results/queries";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { closeRound } from "@/lib/server/rounds/mutations";
import { currentRound, listRounds } from "@/lib/server/rounds/queries";
import { comparableRounds, summariseRounds } from "@/lib/server/rounds/summaries";
import { saveModel } from "@/lib/server/studies/mutations";
import { addOnTheSpot } from "@/lib/server/workflows/additions/add-on-the-spot";
import { likelyPlace } from "@/lib/shared/additions";
import { nextRound, seedStudy, value } from "../../support/studies";

const add = (study, fields) =>
  addOnTheSpot(study.access, {
    kind: "item",
    place: "pump",
    name: "Casing",
    round: study.round?.id ?? null,
    ...fields,
  });

function firstOf(family) {
  const [template] = Object.values(FAMILIES[family as Family].templates);
  return FAMILIES[family].withPlaceholder(template.model());
}

test("an item can be rated at once, and leaves answers, receipts and results standing", async () => {
  const study = await seedStudy({ model: { weights: { pump: { seal: 1, shaft: 3 } } } });
  const [one, two] = study.experts;
  await one.answerAll();
  const { receipt } = await one.submit();
  await synthesiseStudy(study.access);
  // This also puts the round in the cache, as it was.
  await two.save({ "rate/seal/L": value(2) });

  expect((await add(study, {})).sections).toEqual(["rate/casing"]);
  expect(await two.save({ "rate/casing/L": value(7) })).toMatchObject([{ status: "saved" }]);
  expect(await two.answerTo("rate/seal/L")).toEqual(value(2));
  expect((await one.read()).submission.receipt).toBe(receipt);
  const round = await currentRound(study.access);
  expect(round).toMatchObject({ number: 1, asked: null });
  expect(round.model.weights.pump).toEqual({ seal: 1, shaft: 3, casing: 2 });
  expect((await study.fresh()).study.model).toEqual(round.model);
  expect((await findResult(study.access)).model.items).toHaveLength(4);
  await expect(add(study, {})).rejects.toThrow("listed under “Pump” already");
  await synthesiseStudy(await study.fresh());
  expect((await findResult(study.access)).model.items).toHaveLength(5);
});

test("the draft's other edits stay out of the round, and a stale editor cannot undo the addition", async () => {
  const study = await seedStudy();
  const items = [...study.model.items, { id: "hose", name: "Hose" }];
  const revision = await saveModel(study.access, { ...study.model, items }, 2);
  await add(study, {});
  const ids = (await currentRound(study.access)).model.items.map(({ id }) => id);
  expect(ids).toEqual(["pump", "seal", "shaft", "tank", "casing"]);
  await expect(add(study, { place: "hose" })).rejects.toThrow("not in round 1");
  await expect(saveModel(study.access, study.model, revision)).rejects.toThrow("another editor");
});

test("a rated item takes causes beside it, and nothing below it", async () => {
  const study = await seedStudy();
  await expect(add(study, { place: "seal" })).rejects.toThrow("“Seal” is rated itself");
  const cause = { kind: "cause", place: "seal", name: "Dry running" };
  expect((await add(study, cause)).sections).toEqual(["rate/dry-running"]);
  await expect(add(study, cause)).rejects.toThrow("already");
  const { sections } = await viewForExpert(study.experts[0].token);
  expect(sections.slice(1).map(({ title }) => title)).toEqual([
    "Seal",
    "Seal: Dry running",
    "Shaft",
    "Tank",
  ]);
});

test("before any round, a listed part takes failure modes, and those their first cause", async () => {
  const study = await seedStudy({ open: false });
  await add(study, { place: "tank", name: "Leaks" });
  expect(await add(study, { kind: "cause", place: "leaks", name: "Rust" })).toMatchObject({
    id: "leaks",
  });
  expect((await study.fresh()).study.model.items).toHaveLength(5);
});

test("a compared group and a closed round take nothing, but the draft does", async () => {
  const study = await seedStudy({ model: { weights: { pump: "compare" } } });
  await expect(add(study, {})).rejects.toThrow("would change what round 1 asks");
  await closeRound(study.access, study.round.id);
  await expect(add(study, { place: "" })).rejects.toThrow("no longer open");
  expect((await add(study, { round: null })).sections).toEqual([]);
  expect((await currentRound(study.access)).model).toEqual(study.round.model);
});

test("a control is asked beside the rest, starting from the expert's answer in this round", async () => {
  const study = await seedStudy();
  const [one] = study.experts;
  await one.save({ "rate/seal/L": value(6) });
  const { sections } = await add(study, { kind: "control", name: "Guard" });
  expect(sections).toEqual(["with/guard/rate/seal", "with/guard/rate/shaft"]);
  await add(study, {});
  const view = await viewForExpert(one.token);
  expect(view.sections.filter(({ kind }) => kind === "rate")).toHaveLength(6);
  expect(view.present["with/guard/rate/seal/L"].answer).toEqual(value(6));
  expect(await one.save({ "with/guard/rate/seal/L": value(3) })).toMatchObject([
    { status: "saved" },
  ]);
});

test("a round that gains a control is not one on controls, and is compared with the others", async () => {
  const study = await seedStudy();
  const second = await nextRound(study.access);
  const { id } = await add(study, { kind: "control", name: "Guard", round: second.id });
  await nextRound(study.access, { controls: [id] });
  // This one has to ask about the new item too, but asks nothing of the present again.
  await add(study, { place: "", round: null });
  await nextRound(study.access, { controls: [id] });
  const rounds = summariseRounds(await listRounds(study.access));
  expect(rounds.map(({ isOnControls }) => isOnControls)).toEqual([false, false, true, false]);
  expect(comparableRounds(rounds)).toEqual([1, 2]);
});

test("a control is suggested on the item being discussed, and a failure mode beside it", async () => {
  const { model } = await seedStudy({ open: false });
  const trail = [{ id: "pump" }, { id: "seal" }];
  expect(likelyPlace(placesOf(model), "control", trail)).toBe("seal");
  expect(likelyPlace(placesOf(model), "item", trail)).toBe("pump");
  expect(likelyPlace(placesOf(model), "item", [])).toBe("");
});

test("a fault tree's gate takes a basic event", async () => {
  const model = firstOf("fault-tree");
  const study = await seedStudy({ model });
  const { id, sections } = await add(study, { kind: "cause", place: model.top });
  expect(sections).toHaveLength(1);
  expect((await currentRound(study.access)).model.gates[0].inputs).toContain(id);
  await expect(add(study, { kind: "cause", place: id, name: "Rust" })).rejects.toThrow(
    "rated itself",
  );
});

test("a network's round takes a node, and only its draft a new parent", async () => {
  const study = await seedStudy({ model: firstOf("network") });
  expect((await add(study, { place: "" })).sections).toHaveLength(1);
  const cause = { kind: "cause", place: "casing", name: "Rust" };
  await expect(add(study, cause)).rejects.toThrow("would change what round 1 asks");
  await add(study, { ...cause, round: null });
  const { model } = (await study.fresh()).study;
  expect(checkModel(model)).toEqual([]);
  expect(placesOf(model).find(({ id }) => id === "casing").listed).toMatchObject([
    { name: "Rust" },
  ]);
});
