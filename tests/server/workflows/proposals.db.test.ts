import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { proposals } from "@/db/schema";
import { JsonSpan } from "@/lib/files/json/json-span";
import { originTables } from "@/lib/methods/origins";
import { updateExpert } from "@/lib/server/panel/mutations";
import { anonymityAskedFor } from "@/lib/server/privacy/anonymity";
import { saveProposal, viewProposing } from "@/lib/server/proposals/expert";
import { listProposals, waitingProposals } from "@/lib/server/proposals/queries";
import { setGuideWords, setProposing } from "@/lib/server/proposals/settings";
import { presentContent } from "@/lib/server/reports/snapshot";
import { findWholeResult } from "@/lib/server/results/queries";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { decideProposals } from "@/lib/server/workflows/additions/decide-proposals";
import { anonymiserFor } from "@/lib/server/workflows/archive/anonymous-archive";
import { importArchive } from "@/lib/server/workflows/archive/import-archive";
import { readJsonArchive } from "@/lib/server/workflows/archive/json-archive";
import { eraseExpert } from "@/lib/server/workflows/erase-expert";
import { composeReport } from "@/lib/server/workflows/export/compose-report";
import { openExportSource } from "@/lib/server/workflows/export/open-source";
import { readExportInput } from "@/lib/server/workflows/export/read-source";
import { MAX_PROPOSALS_PER_EXPERT } from "@/lib/shared/proposal-protocol";
import { archiveOf } from "../../support/archive";
import { nextRound, seedStudy, value } from "../../support/studies";

async function proposing() {
  const study = await seedStudy({ open: false });
  await setProposing(study.access, true);
  return study;
}

const idea = (text, fields = {}) => ({
  id: randomUUID(),
  kind: "item",
  place: "pump",
  guideWord: "",
  text,
  ...fields,
});

async function propose(expert, text, fields = {}) {
  const sent = idea(text, fields);
  expect((await saveProposal(expert.token, sent)).problem).toBeNull();
  return sent;
}

const problemOf = async (expert, sent) => (await saveProposal(expert.token, sent)).problem;

test("a proposal is added once, and is its author's alone to see, edit and withdraw", async () => {
  const study = await proposing();
  const [one, two] = study.experts;
  const sent = idea("Casing cracks");
  await Promise.all([saveProposal(one.token, sent), saveProposal(one.token, sent)]);
  expect(await listProposals(study.id, ["waiting"])).toHaveLength(1);
  expect(JSON.stringify(await viewProposing(two.token))).not.toMatch(/Casing|Expert 1/);
  expect(await problemOf(two, { ...sent, withdrawn: true })).toBe("invalid");
  const edited = await saveProposal(one.token, { ...sent, text: "Casing bursts" });
  expect(edited.own).toMatchObject([{ text: "Casing bursts", state: "waiting" }]);
  await expect(
    decideProposals(study.access, { action: "accept-each", proposals: [sent], round: null }),
  ).rejects.toThrow("to “Casing bursts” meanwhile");
  expect((await saveProposal(one.token, { ...sent, withdrawn: true })).own).toEqual([]);
  expect(await problemOf(one, sent)).toBe("decided");
});

test("what cannot be taken says why, and a repeat is still confirmed after the close", async () => {
  const study = await proposing();
  const [one, two] = study.experts;
  const sent = await propose(one, "Casing cracks");
  expect(await problemOf(one, idea("x".repeat(201)))).toBe("invalid");
  expect(await problemOf(one, idea("Rust", { place: "gone" }))).toBe("noPlace");
  const row = { studyId: study.id, source: "expert", expertId: two.id, placeName: "Pump" } as const;
  await db()
    .insert(proposals)
    .values(Array.from({ length: MAX_PROPOSALS_PER_EXPERT }, () => ({ ...row, ...idea("Rust") })));
  expect(await problemOf(two, idea("One more"))).toBe("full");
  await setProposing(study.access, false);
  expect(await problemOf(one, sent)).toBeNull();
  expect(await problemOf(one, idea("Late"))).toBe("closed");
  expect((await viewProposing(one.token)).places).toEqual([]);
});

test("duplicates are suggested and merged, and the record keeps both authors' words", async () => {
  const study = await proposing();
  const [one, two] = study.experts;
  const first = await propose(one, "Casing cracks", { guideWord: "Too much" });
  const second = await propose(two, "Cracked casing");
  const third = await propose(two, "Shafts");
  const fourth = await propose(two, "Meteor");
  const [group] = await waitingProposals(await study.fresh());
  expect(group.proposals).toMatchObject([
    { likeProposals: [{ id: second.id }] },
    { likeProposals: [{ id: first.id }] },
    { likeListed: [{ id: "shaft" }] },
    { likeProposals: [], likeListed: [] },
  ]);
  const addition = { kind: "item", place: "pump", name: "Casing fails", round: null } as const;
  const decide = (decision) => decideProposals(study.access, decision);
  await decide({ action: "accept", proposals: [first, second], addition });
  await decide({ action: "merge", proposals: [third], into: { kind: "item", id: "shaft" } });
  await decide({ action: "decline", proposals: [fourth], reason: "Out of scope" });
  await expect(decide({ action: "accept", proposals: [first], addition })).rejects.toThrow(
    "decided",
  );

  const view = await viewProposing(two.token);
  expect(view.own).toMatchObject([
    { state: "declined", reason: "Out of scope" },
    { state: "merged", acceptedAs: "Shaft" },
    { state: "merged", acceptedAs: "Casing fails" },
  ]);
  expect(JSON.stringify(view)).not.toMatch(/Casing cracks|Expert 1/);
  const access = await study.fresh();
  const source = { model: access.study.model, verdicts: await verdictsOf(access) };
  expect(originTables(source as never)[0].rows[1]).toEqual([
    "Casing fails",
    "Failure mode",
    "Proposed by Expert 1 as “Casing cracks”, prompted by “Too much”. Also proposed by Expert 2 as “Cracked casing”",
  ]);
});

test("several are accepted together or not at all, and only in their own study", async () => {
  const [study, other] = [await proposing(), await proposing()];
  const [one] = study.experts;
  const good = [await propose(one, "轴承过热"), await propose(one, "叶轮磨损")];
  const repeated = await propose(one, "Seal");
  const acceptEach = (access, proposals) =>
    decideProposals(access, { action: "accept-each", proposals, round: null });
  await expect(acceptEach(other.access, good)).rejects.toThrow("decided or withdrawn");
  await expect(acceptEach(study.access, [...good, repeated])).rejects.toThrow("because of “Seal”");
  expect((await study.fresh()).study.model.items).toHaveLength(4);
  await acceptEach(study.access, good);
  expect((await study.fresh()).study.model.items).toHaveLength(6);
});

test("an archive carries proposals, and anonymity and erasure take the name out of them", async () => {
  const study = await proposing();
  const [one] = study.experts;
  await updateExpert(study.access, one.id, { name: "Zorvath Quill", email: "", weight: 1 });
  await setGuideWords(study.access, ["Too hot"]);
  const sent = await propose(one, "Leak that Zorvath Quill saw");
  await decideProposals(study.access, { action: "accept-each", proposals: [sent], round: null });

  const archive = await archiveOf(await study.fresh());
  const span = JsonSpan.whole(Buffer.from(JSON.stringify(archive)));
  const copy = await importArchive(readJsonArchive(span), study.account);
  expect(await listProposals(copy.ok ? copy.value.study : "", ["accepted"])).toMatchObject([
    { by: "Zorvath Quill", text: sent.text },
  ]);
  const hide = await anonymiserFor(
    await study.fresh(),
    new Request("http://localhost/?anonymous=1"),
  );
  expect(JSON.stringify(hide.head(archive).proposing)).not.toMatch(/zorvath|quill/i);

  await eraseExpert(await study.fresh(), one.id);
  const erased = await archiveOf(await study.fresh());
  expect(JSON.stringify(erased)).not.toMatch(/zorvath|quill/i);
  expect(erased.proposing.guideWords).toEqual(["Too hot"]);
  expect(erased.model.items.at(-1).id).toBe(erased.proposing.proposals[0].target);
});

test("a result's report names the proposer, unless it is anonymous", async () => {
  const study = await proposing();
  const [one, two] = study.experts;
  // The proposer gives no answers, and so is not among the result's experts.
  await updateExpert(study.access, one.id, { name: "Zorvath Quill", email: "", weight: 1 });
  const sent = await propose(one, "Casing cracks");
  await decideProposals(study.access, { action: "accept-each", proposals: [sent], round: null });
  await nextRound(study.access);
  await two.answerAll({
    "rate/casing-cracks/L": value(5),
    "rate/casing-cracks/C": value(5),
    "rate/casing-cracks/P": value(5),
  });
  await two.submit();
  const access = await study.fresh();
  const resultId = await synthesiseStudy(access);
  const input = await readExportInput(
    await findWholeResult(access, resultId),
    (await presentContent(access)).snapshot,
  );
  const reportOf = async (query) => {
    const anonymity = await anonymityAskedFor(access, new Request(`http://localhost/${query}`));
    return JSON.stringify(composeReport(openExportSource(input, anonymity)).chapters);
  };
  expect(await reportOf("")).toContain("Proposed by Zorvath Quill");
  const anonymous = await reportOf("?anonymous=1");
  expect(anonymous).toContain("Where the items came from");
  expect(anonymous).not.toMatch(/zorvath|quill/i);
});
