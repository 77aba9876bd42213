import { describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { chooseResultsUse, setAgreedValue } from "@/lib/server/agreed/mutations";
import { setControlStatus } from "@/lib/server/controls/mutations";
import { studyHistory } from "@/lib/server/history/history";
import { updateExpert } from "@/lib/server/panel/mutations";
import { anonymityAskedFor } from "@/lib/server/privacy/anonymity";
import { hasMovedOn, presentContent } from "@/lib/server/reports/snapshot";
import { findResult, findWholeResult, isOutOfDate } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { findTrace } from "@/lib/server/results/trace";
import { currentRound } from "@/lib/server/rounds/queries";
import { findStudyAccess } from "@/lib/server/studies/access";
import { saveModel } from "@/lib/server/studies/mutations";
import { addOnTheSpot } from "@/lib/server/workflows/additions/add-on-the-spot";
import { adoptControl } from "@/lib/server/workflows/adoption/adopt-control";
import { previewAdoption } from "@/lib/server/workflows/adoption/preview-adoption";
import { anonymiserFor } from "@/lib/server/workflows/archive/anonymous-archive";
import { packStudy } from "@/lib/server/workflows/archive/pack";
import { unpackStudy } from "@/lib/server/workflows/archive/unpack";
import { eraseExpert } from "@/lib/server/workflows/erase-expert";
import { composeReport } from "@/lib/server/workflows/export/compose-report";
import { openExportSource } from "@/lib/server/workflows/export/open-source";
import { readExportInput } from "@/lib/server/workflows/export/read-source";
import { storeStudy } from "@/lib/server/workflows/store-study";
import { archiveOf, checkArchive } from "../../support/archive";
import { C, L, ratedStudy, reRate } from "../../support/control-rounds";
import { sendLatest } from "../../support/revisions";
import { nextRound, value } from "../../support/studies";
import { ratings, seedRoom } from "../../support/workshops";

const ANONYMOUS = new Request("http://localhost/?anonymous=1");

async function agree(study, question, text, { seen, ...words } = {}) {
  const access = await study.fresh();
  const form = text && { value: text, reason: "Seen twice", dissent: "", ...words };
  await setAgreedValue(access, { round: (await currentRound(access)).id, question, form }, seen);
}

const standing = async (study) =>
  ((await snapshotStudy(await study.fresh())).agreed ?? []).map(({ question, answer }) => [
    question,
    answer.points[0],
  ]);

async function synthesised(study) {
  const access = await study.fresh();
  return findWholeResult(access, await synthesiseStudy(access));
}

async function isStale(study) {
  const access = await study.fresh();
  return isOutOfDate(access, await currentRound(access), await findResult(access));
}

test("results use an agreed value or the votes, say which, and go out of date", async () => {
  const study = await ratedStudy();
  const byVotes = await synthesised(study);
  await chooseResultsUse(study.access, "votes");
  expect(await isStale(study)).toBe(false);
  await chooseResultsUse(study.access, "agreed");

  await agree(study, L, "2");
  expect(await isStale(study)).toBe(true);
  const agreed = await synthesised(study);
  expect(agreed.result.items.seal.ratings.L.score).toBe(2);
  expect(byVotes.disagreement.seal).toBeGreaterThan(0);
  expect(agreed.disagreement.seal).toBe(0);
  const trace = await findTrace(study.access, agreed.id, "seal");
  expect(trace.study.model.given[L]).toEqual(value(2));
  expect(trace.agreed).toMatchObject([{ question: L, reason: "Seen twice" }]);

  await chooseResultsUse(study.access, "votes");
  expect(await isStale(study)).toBe(true);
  const { result } = await synthesised(study);
  expect(result.agreed.used).toBe(false);
  expect(result.items).toEqual(byVotes.result.items);

  await agree(study, L, null);
  expect((await synthesised(study)).sha256).toBe(byVotes.sha256);
  const history = JSON.stringify(await studyHistory(study.access, { saves: false }));
  expect(history).toMatch(/recorded 2 as agreed for “Seal: .*withdrew|withdrew.*recorded 2/);
});

test("a bad value, or one over a colleague's unseen, is refused", async () => {
  const study = await ratedStudy(1);
  await expect(agree(study, L, "11")).rejects.toThrow(/^Seal: /);
  await expect(agree(study, L, "?")).rejects.toThrow("must be a value");
  await expect(agree(study, L, "4", { reason: " " })).rejects.toThrow("Give a reason");
  await expect(agree(study, "rate/hull/L", "4")).rejects.toThrow("not in round 1");
  await agree(study, L, "4", { seen: null });
  await expect(agree(study, L, "5", { seen: null })).rejects.toThrow("it is 4");
  expect(await standing(study)).toEqual([[L, 4]]);
});

test("a value stands until its question is asked again or changes", async () => {
  const study = await ratedStudy(1);
  for (const item of ["seal", "shaft", "tank"]) await agree(study, `rate/${item}/L`, "3");
  const { study: row } = await study.fresh();
  const items = row.model.items.map((item) =>
    item.id === "tank" ? { ...item, name: "Header tank" } : item,
  );
  await saveModel(await study.fresh(), { ...row.model, items }, row.modelRevision);
  await nextRound(study.access, { items: ["shaft"] });
  expect(await standing(study)).toEqual([[L, 3]]);
  await nextRound(study.access);
  expect(await standing(study)).toEqual([]);
});

test("adopting a control makes its agreed values the present ones", async () => {
  const study = await ratedStudy(2);
  await agree(study, L, "7");
  await agree(study, C, "6");
  await nextRound(study.access, { controls: ["guard"] });
  for (const expert of study.experts) await reRate(expert, { [`with/guard/${L}`]: value(1) });
  await agree(study, `with/guard/${L}`, "2");
  const before = await synthesised(study);

  await setControlStatus(study.access, "guard", "done");
  const { parts, fingerprint } = await previewAdoption(await study.fresh(), "guard");
  expect(parts[0].changes[0]).toMatchObject({ expert: "the agreed value" });
  await adoptControl(await study.fresh(), "guard", fingerprint);
  expect(await standing(study)).toEqual([
    [C, 6],
    [L, 2],
  ]);
  expect((await synthesised(study)).result.items.seal.index).toBe(
    before.result.controls.guard.items.seal.index,
  );
});

describe("a workshop", () => {
  /** Two votes on the seal, one on the tank that is never revealed, and an agreed value. */
  async function heldWorkshop() {
    const room = await seedRoom();
    const [first, second, third] = room.experts;
    await updateExpert(room.access, first.id, { name: "Zorvath Quill", email: "", weight: 1 });
    await room.move("rate/seal");
    await first.save(ratings("seal", 8), "Rude remark");
    await second.save(ratings("seal", 2), "Zorvath saw it leak");
    await third.save(ratings("seal", 5));
    await room.act("close");
    const { ballot, reasons } = await room.desk();
    for (const { id } of reasons.filter(({ text }) => text === "Rude remark"))
      await room.send({ type: "hold", ballot: ballot.id, reason: id, held: true });
    await room.act("reveal", "vote-again");
    await first.save(ratings("seal", 6));
    await room.confirm(second);
    await room.confirm(third);
    await agree(room, L, "5", { dissent: "Zorvath Quill holds it is higher" });
    expect((await room.phone(first)).ballot.agreed).toBeUndefined();
    await room.act("close", "reveal");
    expect((await room.phone(first)).ballot.agreed).toEqual({ [L]: value(5) });
    await room.move("rate/tank");
    await first.save(ratings("tank", 9.125), "Never shown");
    const control = { kind: "control", place: "seal", name: "Drip tray", round: null };
    await addOnTheSpot(await room.fresh(), control);
    await room.send({ type: "end", workshop: (await room.desk()).id });
    return room;
  }

  async function reportOf(room, request = new Request("http://localhost/")) {
    const access = await room.fresh();
    const { snapshot } = await presentContent(access);
    const input = await readExportInput(await synthesised(room), snapshot);
    return composeReport(openExportSource(input, await anonymityAskedFor(access, request)));
  }

  test("is minuted with what the room saw, and nothing else", async () => {
    const room = await heldWorkshop();
    const { chapters, facts } = await reportOf(room);
    expect(facts.join()).toContain("Agreed values are used in place of the votes on 1 question");
    const { blocks } = chapters.find(({ title }) => title.includes("Minutes"));
    expect(blocks[0].text).toContain("3 experts took part: Zorvath Quill, Expert 2 and Expert 3.");
    const [row] = blocks.find(({ kind }) => kind === "table").rows;
    expect(row.slice(1, 4)).toEqual([
      expect.stringMatching(/^3 votes, from 2 to 8\. The middle one is exactly 5/),
      expect.stringMatching(/^3 votes, from 2 to 6\. /),
      "1",
    ]);
    const text = JSON.stringify(blocks);
    for (const said of [
      "saw it leak",
      "Seen twice",
      "holds it is higher",
      "Drip tray",
      "not revealed",
    ])
      expect(text).toContain(said);
    expect(text).not.toMatch(/Rude|Never shown|9\.125/);

    const anonymous = JSON.stringify(await reportOf(room, ANONYMOUS));
    expect(anonymous).toContain("3 experts took part.");
    expect(anonymous).not.toMatch(/zorvath|quill/i);
  });

  test("is frozen in a revision, and covered by the archive and by erasure", async () => {
    const room = await heldWorkshop();
    await synthesised(room);
    const revision = await sendLatest(room.access);
    expect(await hasMovedOn(await room.fresh(), revision)).toBe(false);
    await chooseResultsUse(room.access, "votes");
    await agree(room, C, "9");
    expect(await hasMovedOn(await room.fresh(), revision)).toBe(true);

    const access = await room.fresh();
    const archive = await archiveOf(access);
    const { questions } = archive.revisions[0].snapshot.minutes[0].items[0];
    expect(questions.filter(({ agreed }) => agreed)).toHaveLength(1);
    expect(await checkArchive(archive)).toMatchObject({ ok: true });
    const hide = await anonymiserFor(access, ANONYMOUS);
    expect(JSON.stringify(hide.round(archive.rounds[0]).agreed)).not.toMatch(/zorvath|quill/i);
    archive.rounds[0].agreed[0].answer = value(99);
    const { problems } = await checkArchive(archive);
    expect(problems[0].path).toEqual(["rounds", 0, "agreed", 0, "answer"]);

    const file = await snapshotStudy(access);
    const copies = [
      await packStudy(access, (pieces) =>
        db().transaction((tx) => unpackStudy(tx, room.account, pieces)),
      ),
      await storeStudy(room.account, file),
    ];
    for (const study of copies) {
      const copy = await snapshotStudy(await findStudyAccess(room.account, { study }));
      expect([copy.agreed, copy.resultsUse]).toEqual([file.agreed, "votes"]);
    }

    await eraseExpert(access, room.experts[0].id);
    const erased = await archiveOf(await room.fresh());
    expect(JSON.stringify(erased)).not.toMatch(/zorvath|quill/i);
    expect(erased.rounds[0].agreed[0].dissent).toContain("holds it is higher");
    expect(await checkArchive(erased)).toMatchObject({ ok: true });
  });
});
