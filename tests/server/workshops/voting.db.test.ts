import { describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { questionnaire } from "@/lib/engine/methods/methods";
import { winchExample } from "@/lib/methods/fault-tree/templates";
import { collisionExample } from "@/lib/methods/network/templates";
import { assignItems } from "@/lib/server/panel/mutations";
import { findResult, isOutOfDate } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { closeRound } from "@/lib/server/rounds/mutations";
import { workshopRecords } from "@/lib/server/workshops/minutes";
import { agendaOf } from "@/lib/server/workshops/queries";
import { ratedStudy } from "../../support/control-rounds";
import { nextRound, value } from "../../support/studies";
import { openRoom, ratings, seedRoom } from "../../support/workshops";

const SEAL = "rate/seal";
const SEEDS = { method: "typed", seeds: [{ id: "flow", name: "Flow", truth: 987.654 }] };

const counted = async ({ access }, question) =>
  (await snapshotStudy(access)).answers
    .filter((row) => row.question === question)
    .map(({ expert, answer }) => [expert, answer.points[0]]);
const pointsOf = (answers) => answers.map(({ points }) => points[0]);
const publicViews = async (room) =>
  JSON.stringify([await room.projector(), ...(await Promise.all(room.experts.map(room.phone)))]);

describe("what is shown", () => {
  test("no answer or reason leaves before the reveal, and no name or held reason ever", async () => {
    const room = await seedRoom({ experts: 4, attending: 3 });
    const [first, second, third, absent] = room.experts;
    const identities = new RegExp(room.experts.flatMap(({ id, name }) => [id, name]).join("|"));
    await room.move(SEAL);
    await first.save(ratings("seal", 7.125), "Rude remark");
    await second.save(ratings("seal", 2.125), "Fair remark");
    await third.save({ "rate/seal/L": value(4.125) });
    await absent.save(ratings("seal", 9.875), "From home");
    expect((await room.projector()).tally).toEqual({ answered: 2, expected: 3 });
    expect((await publicViews(room)) + JSON.stringify(await room.desk())).not.toMatch(
      /\.125|remark/,
    );
    await expect(room.act("reveal")).rejects.toThrow("Close the vote first");

    await room.act("close");
    expect(await publicViews(room)).not.toMatch(/\.125|remark/);
    const { ballot, reasons } = await room.desk();
    expect(JSON.stringify(reasons)).not.toMatch(identities);
    for (const { id } of reasons.filter(({ text }) => text === "Rude remark"))
      await room.send({ type: "hold", ballot: ballot.id, reason: id, held: true });

    await room.act("reveal");
    const [likelihood] = (await room.phone(first)).ballot.reveal.questions;
    expect(pointsOf(likelihood.answers)).toEqual([2.125, 4.125, 7.125]);
    expect(likelihood.reasons).toEqual(["Fair remark"]);
    expect(await publicViews(room)).not.toMatch(/Rude|From home|9\.875/);
    expect(await publicViews(room)).not.toMatch(identities);
    expect((await room.phone(absent)).ballot).toBeNull();

    await room.act("vote-again");
    await room.confirm(first);
    expect(await publicViews(room)).not.toMatch(/\.125|remark/);
    await room.act("close", "reveal");
    expect(await publicViews(room)).not.toContain("Rude");
    expect(JSON.stringify(await workshopRecords(db(), room.id))).not.toContain("Rude");
  });

  test("a second vote keeps the first, and shows the movement", async () => {
    const room = await seedRoom();
    await room.move(SEAL);
    for (const [at, point] of [8, 2, 5].entries())
      await room.experts[at].save(ratings("seal", point));
    await room.act("close", "reveal", "vote-again");
    expect((await room.desk()).tally.answered).toBe(0);
    await room.experts[0].save(ratings("seal", 5));
    await room.experts[1].save(ratings("seal", 5));
    await room.confirm(room.experts[2]);
    await room.act("close", "reveal");
    const { reveal } = (await room.projector()).ballot;
    expect(pointsOf(reveal.questions[0].earlier)).toEqual([2, 5, 8]);
    expect(pointsOf(reveal.questions[0].answers)).toEqual([5, 5, 5]);
    expect(reveal.questions[0].changed).toBe(2);
    expect(reveal.earlier.disagreement).toBeCloseTo(Math.sqrt(6) / 10);
    expect(reveal.disagreement).toBe(0);
    const [record] = await workshopRecords(db(), room.id);
    expect(record.ballots.at(-1).reveal).toEqual(reveal);
  });

  test("an expert who is not asked the section is not waited for", async () => {
    const room = await seedRoom();
    await assignItems(room.access, room.experts[0].id, ["tank"]);
    await room.move(SEAL);
    expect((await room.phone(room.experts[0])).asked).toBe(false);
    expect((await room.projector()).tally.expected).toBe(2);
  });

  test("calibration shows no true value, and is voted on once", async () => {
    const room = await seedRoom({ weighting: SEEDS });
    await room.move((await agendaOf(room.access)).find(({ key }) => key.startsWith("seed")).key);
    const [{ key }] = (await room.desk()).ballot.section.questions;
    await room.experts[0].save({ [key]: { form: "quantiles", points: [1, 2, 3] } });
    await room.act("close", "reveal");
    expect((await room.desk()).ballot.reveal.voters).toBe(1);
    expect((await publicViews(room)) + JSON.stringify(await room.desk())).not.toContain("987.654");
    await expect(room.act("vote-again")).rejects.toThrow("answered once");
  });
});

describe("what counts", () => {
  test("votes count with no Submit, and drafts beside them do not", async () => {
    const room = await seedRoom();
    const [first, second] = room.experts;
    await first.save(ratings("tank", 9));
    await second.save(ratings("seal", 3));
    await room.move(SEAL);
    await first.save(ratings("seal", 7));
    expect(await counted(room, "rate/seal/L")).toEqual([["e1", 7]]);
    expect(await counted(room, "rate/tank/L")).toEqual([]);
    await room.confirm(second);
    const both = [
      ["e1", 7],
      ["e2", 3],
    ];
    expect(await counted(room, "rate/seal/L")).toEqual(both);
    await synthesiseStudy(room.access);
    expect((await findResult(room.access)).experts).toHaveLength(2);
    await nextRound(room.access);
    expect(await room.desk()).toBeNull();
    expect(await counted(room, "rate/seal/L")).toEqual(both);
  });

  test.each([
    ["a fault tree", winchExample().model],
    ["a network", collisionExample().model],
  ])("one section's votes on %s are drawn, and reach its study file", async (_, model) => {
    const room = await seedRoom({ model });
    await room.send({ type: "next-disputed", from: null });
    const { key } = (await room.desk()).ballot.section.questions.find(
      ({ kind }) => kind === "chance",
    );
    await room.experts[0].save({ [key]: value(0.1) });
    await room.experts[1].save({ [key]: value(0.01) });
    await room.act("close", "reveal");
    expect((await room.desk()).ballot.reveal.disagreement).toBeGreaterThan(0);
    expect(await counted(room, key)).toEqual([
      ["e1", 0.1],
      ["e2", 0.01],
    ]);
  });

  test("a vote on a control counts beside the present ratings", async () => {
    const study = await ratedStudy(2);
    const round = await nextRound(study.access, { controls: ["guard"] });
    const room = await openRoom({ ...study, round, access: await study.fresh() });
    await room.move("with/guard/rate/seal");
    await room.experts[0].save({ "with/guard/rate/seal/L": value(1) });
    expect(await counted(room, "with/guard/rate/seal/L")).toEqual([["e1", 1]]);
    expect(await counted(room, "rate/seal/L")).toHaveLength(2);
    await synthesiseStudy(room.access);
  });

  test("half a set of comparisons does not stop a result", async () => {
    const room = await seedRoom();
    await room.move(SEAL);
    await room.experts[0].save(ratings("seal", 7));
    await room.move("compare/parameters");
    const [{ key }] = (await room.desk()).ballot.section.questions;
    await room.experts[0].save({ [key]: { form: "ratio", ratio: 3 } });
    await synthesiseStudy(room.access);
    expect((await findResult(room.access)).experts).toHaveLength(1);
  });

  test("an expert who has submitted votes without reopening, and outdates the result", async () => {
    const room = await seedRoom();
    const [expert] = room.experts;
    const isStale = async () => isOutOfDate(room.access, room.round, await findResult(room.access));
    await expert.answerAll();
    const submission = await expert.submit();
    await synthesiseStudy(room.access);
    await room.move(SEAL);
    await room.confirm(expert);
    expect(await isStale()).toBe(false);
    for (const point of [8, 9]) {
      await expert.save(ratings("seal", point));
      expect(await isStale()).toBe(true);
      await synthesiseStudy(room.access);
      expect(await isStale()).toBe(false);
    }
    expect((await expert.read()).submission).toEqual(submission);
    expect(await counted(room, "rate/tank/L")).toEqual([["e1", 5]]);
    await expect(expert.save(ratings("tank", 1))).rejects.toMatchObject({ code: "submitted" });
  });

  test("a late vote counts, and leaves what was revealed alone", async () => {
    const room = await seedRoom();
    const [first, second, third] = room.experts;
    await third.answerAll();
    await third.submit();
    await room.move(SEAL);
    await first.save(ratings("seal", 1));
    await room.act("close", "reveal");
    await first.save(ratings("seal", 2));
    await second.save(ratings("seal", 3), "Unscreened");
    expect((await room.phone(second)).late).toBe(true);
    await room.send({ type: "end", workshop: (await room.desk()).id });
    await third.save(ratings("seal", 4));
    const [{ reveal }] = (await workshopRecords(db(), room.id))[0].ballots;
    expect(reveal).toMatchObject({ voters: 1, late: 3 });
    expect(reveal.questions[0]).toMatchObject({ answers: [value(1)], reasons: [] });
    expect((await counted(room, "rate/seal/L")).map(([, point]) => point)).toEqual([2, 3, 4]);
  });

  test("a vote that races the close is either in time or late, and reopening takes it in", async () => {
    const room = await seedRoom({ experts: 8 });
    await room.move(SEAL);
    await room.experts[0].save(ratings("seal", 1));
    await Promise.all([
      ...room.experts.slice(1).map((expert) => expert.save(ratings("seal", 6))),
      room.act("close"),
    ]);
    const [{ voters, late }] = (await workshopRecords(db(), room.id))[0].ballots;
    expect(voters + late).toBe(8);
    await room.experts[0].save(ratings("seal", 6));
    await room.act("reopen", "close", "reveal");
    const { reveal } = (await room.desk()).ballot;
    expect(reveal).toMatchObject({ voters: 8, late: 0, disagreement: expect.closeTo(0) });
  });
});

describe("commands", () => {
  test("each does the same when it is sent twice at once", async () => {
    const room = await seedRoom();
    const twice = (command) => Promise.all([room.send(command), room.send(command)]);
    await twice({ type: "start", round: room.round.id });
    await twice({ type: "next-disputed", from: null });
    const { id, ballot } = await room.desk();
    for (const type of ["close", "reveal", "vote-again"]) await twice({ type, ballot: ballot.id });
    expect((await room.desk()).visited).toEqual([
      { section: ballot.section.key, vote: 2, state: "voting" },
    ]);
    await twice({ type: "end", workshop: id });
    expect(await workshopRecords(db(), room.id)).toHaveLength(1);
  });

  test("one from a console that is behind, or for another study, is refused", async () => {
    const room = await seedRoom();
    const other = await seedRoom();
    await room.move(SEAL);
    const close = { type: "close", ballot: (await room.desk()).ballot.id };
    await expect(other.send(close)).rejects.toThrow("moved on");
    await room.move("rate/tank");
    await expect(room.send(close)).rejects.toThrow("moved on");
    await expect(room.move("rate/nothing")).rejects.toThrow("does not ask");
    await closeRound(room.access, room.round.id);
    await expect(room.move(SEAL)).rejects.toThrow("has ended");
    await expect(room.send({ type: "start", round: room.round.id })).rejects.toThrow("open round");
  });

  test("the most disputed come first, with comparisons among them", async () => {
    const room = await seedRoom({ experts: 2 });
    const comparison = questionnaire(room.model).find(({ kind }) => kind === "compare");
    const pair = comparison.questions[0].key;
    const ratio = (ratio) => ({ [pair]: { form: "ratio", ratio } });
    await room.experts[0].answerAll({ ...ratings("tank", 1), ...ratings("seal", 4), ...ratio(2) });
    await room.experts[1].answerAll({ ...ratings("tank", 9), ...ratio(1 / 2) });
    for (const expert of room.experts) await expert.submit();
    for (const expected of ["rate/tank", comparison.key, SEAL]) {
      await room.send({ type: "next-disputed", from: (await room.desk()).ballot?.id ?? null });
      expect((await room.desk()).ballot.section.key).toBe(expected);
    }
  });
});
