import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { eq } from "drizzle-orm";
import { strFromU8, unzipSync } from "fflate";
import { extractText } from "unpdf";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { restoreBackup } from "@/db/backup/restore";
import { writeBackup } from "@/db/backup/write";
import { connect, db } from "@/db/client";
import { accountMails, accounts, revisions } from "@/db/schema";
import { createAccount } from "@/lib/server/accounts/create-account";
import { acceptRisk } from "@/lib/server/controls/acceptances";
import { addControl, setAppraisal, setControlStatus } from "@/lib/server/controls/mutations";
import { updateExpert } from "@/lib/server/panel/mutations";
import { openTransport } from "@/lib/server/platform/mail/transport";
import { sha256 } from "@/lib/server/platform/sha256";
import { awaitedSignatures, listRevisions } from "@/lib/server/reports/queries";
import { setDocumentNumber } from "@/lib/server/reports/settings";
import { unableToSign } from "@/lib/server/reports/signers";
import { sendRevisionBack, signRevision, withdrawRevision } from "@/lib/server/reports/signing";
import { hasMovedOn } from "@/lib/server/reports/snapshot";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { decideAction, setThresholds } from "@/lib/server/results/verdicts";
import { findStudyAccess } from "@/lib/server/studies/access";
import { updateDetails } from "@/lib/server/studies/mutations";
import { shareStudy } from "@/lib/server/studies/sharing";
import { downloadRevisionFile, downloadStudyFile } from "@/lib/server/tasks/downloads";
import { signAndFreeze } from "@/lib/server/tasks/reports";
import { importStudy } from "@/lib/server/tasks/uploads";
import { eraseExpert } from "@/lib/server/workflows/erase-expert";
import { exportResult } from "@/lib/server/workflows/export/export-files";
import { deliverAccountMail } from "@/lib/server/workflows/mail/deliver-to-account";
import { exportRevision } from "@/lib/server/workflows/report/revision-files";
import { storeLogo } from "@/lib/server/workflows/report/upload-logo";
import { deleteStudy } from "@/lib/server/workflows/retire-study";
import { createExample } from "@/lib/server/workflows/store-study";
import { archiveOf, checkArchive } from "../../support/archive";
import { PNG } from "../../support/attachments";
import { createDatabase, temporaryFolder } from "../../support/database";
import { root } from "../../support/fixtures";
import { startMailServer } from "../../support/mail-server";
import { sendLatest } from "../../support/revisions";
import { PASSWORD, seedStudy, value } from "../../support/studies";

const smtp = await startMailServer();
afterAll(smtp.stop);

const colleague = (name) =>
  createAccount({ name, email: `${randomUUID()}@example.org`, password: PASSWORD }, "facilitator");
const owner = await colleague("Facilitator 1");
const reviewer = await colleague("Reviewer 1");
const approver = await colleague("Approver 1");
const second = await colleague("Approver 2");
await db().update(accounts).set({ role: "owner" }).where(eq(accounts.id, owner.id));

async function studyWithResult() {
  const study = await seedStudy({ account: owner });
  await study.experts[0].answerAll({ "rate/seal/L": value(8) });
  await study.experts[0].submit();
  const result = await synthesiseStudy(study.access);
  return { ...study, result, as: (account) => findStudyAccess(account, { study: study.id }) };
}

const fileOf = async (access, id, file = "report.pdf") =>
  Buffer.from((await exportRevision(access, id, file)).body);
const pagesOf = async (pdf) =>
  (await extractText(new Uint8Array(pdf))).text.map((page) => page.replace(/\s+/g, " "));
const textOf = async (pdf) => (await pagesOf(pdf)).join(" ");
const partOf = (docx, part) => strFromU8(unzipSync(docx)[`word/${part}.xml`]);
const latestOf = async (access) => (await listRevisions(access))[0];
const get = (query = "") => new Request(`http://localhost/?${query}`);

describe("who may sign", () => {
  test("only those named, in order, and each hears when it is their turn", async () => {
    process.env.SMTP_URL = smtp.url;
    const transport = openTransport(smtp.url);
    onTestFinished(() => {
      process.env.SMTP_URL = "";
      transport.close();
    });
    const subjects = async () => {
      for (const { id } of await db().select().from(accountMails))
        await deliverAccountMail(transport, id);
      return [reviewer, approver, owner].map(({ email }) =>
        smtp.to(email).map((mail) => mail.subject),
      );
    };
    const about = "Cooling water (made up), revision 1";
    const study = await studyWithResult();
    const id = await sendLatest(study.access, {
      reviewers: [reviewer.id],
      approvers: [approver.id],
    });

    expect((await study.as(reviewer)).role).toBe("viewer");
    expect(await findStudyAccess(second, { revision: id })).toBeNull();
    expect(await awaitedSignatures(reviewer)).toMatchObject([
      { studyId: study.id, role: "review" },
    ]);
    expect(await awaitedSignatures(approver)).toEqual([]);
    expect(await subjects()).toEqual([[`Please review: ${about}`], [], []]);
    await expect(signRevision(study.access, id, "")).rejects.toThrow("You are not named");
    await expect(sendRevisionBack(study.access, id, "No.")).rejects.toThrow("You are not named");
    await expect(signRevision(await study.as(approver), id, "")).rejects.toThrow(
      "still waits for Reviewer 1",
    );

    expect(await signRevision(await study.as(reviewer), id, "Checked.")).toBe(false);
    expect(await awaitedSignatures(reviewer)).toEqual([]);
    expect(await awaitedSignatures(approver)).toMatchObject([{ role: "approval" }]);
    expect((await subjects())[1]).toEqual([`Please approve: ${about}`]);
    expect(await signRevision(await study.as(approver), id, "")).toBe(true);
    expect((await subjects())[2]).toEqual([`Approved: ${about}`]);
    expect(smtp.to(reviewer.email)[0].text).toContain(`/studies/${study.id}/report`);
    await expect(withdrawRevision(study.access, id)).rejects.toThrow("has been approved");

    await db().update(accounts).set({ name: "Renamed" }).where(eq(accounts.id, reviewer.id));
    const [front] = await pagesOf(await fileOf(study.access, id));
    await db().update(accounts).set({ name: "Reviewer 1" }).where(eq(accounts.id, reviewer.id));
    expect(front).toMatch(
      /Prepared by Facilitator 1, on .+ Reviewed by Reviewer 1, on .+ Approved by Approver 1, on /,
    );
    expect(front).toContain((await latestOf(study.access)).fingerprint);
    await deleteStudy(study.access);
    expect(await db().$count(revisions)).toBe(0);
  });

  test("a request that cannot work is refused, and shares nothing", async () => {
    const study = await studyWithResult();
    await shareStudy(study.access, second.id, "editor");
    const disabled = await colleague("Former colleague");
    await db().update(accounts).set({ disabledAt: new Date() }).where(eq(accounts.id, disabled.id));
    for (const [sender, request, message] of [
      [owner, { approvers: [] }, "at least one approver"],
      [owner, { reviewers: [reviewer.id], approvers: [reviewer.id] }, "named twice"],
      [owner, { reviewers: [reviewer.id], approvers: ["nobody"] }, "no account here"],
      [owner, { approvers: [disabled.id] }, "account is disabled"],
      [second, { approvers: [reviewer.id] }, "Ask its owner to share it"],
    ])
      await expect(sendLatest(await study.as(sender), request)).rejects.toThrow(message);
    await study.experts[1].answerAll();
    await study.experts[1].submit();
    await expect(sendLatest(study.access)).rejects.toThrow("out of date");
    expect([await study.as(reviewer), await listRevisions(study.access)]).toEqual([null, []]);
  });

  test("sending back or withdrawing ends a review, and the number is used again", async () => {
    const study = await studyWithResult();
    const first = await sendLatest(study.access, { approvers: [approver.id] });
    const signer = await study.as(approver);
    await expect(sendLatest(study.access)).rejects.toThrow("already in review");
    await expect(sendRevisionBack(signer, first, " ")).rejects.toThrow("Say what should change");
    await sendRevisionBack(signer, first, "The tank is missing a cause.");
    await expect(signRevision(signer, first, "")).rejects.toThrow("has been sent back");
    const again = await sendLatest(study.access, { approvers: [approver.id] });
    await withdrawRevision(study.access, again);
    await expect(signRevision(signer, again, "")).rejects.toThrow("has been withdrawn");
    await expect(fileOf(signer, again)).rejects.toThrow("no longer in review");
    expect(await awaitedSignatures(approver)).toEqual([]);
    expect(await listRevisions(signer)).toMatchObject([
      { number: 1, state: "withdrawn" },
      {
        number: 1,
        state: "sent-back",
        signatures: [{}, { comment: "The tank is missing a cause." }],
      },
    ]);
  });

  test("double clicks, and two people approving at once, give one revision", async () => {
    const study = await studyWithResult();
    const request = { approvers: [approver.id, second.id] };
    await Promise.allSettled([
      sendLatest(study.access, request),
      sendLatest(study.access, request),
    ]);
    const { id } = await latestOf(study.access);
    const signers = [await study.as(approver), await study.as(second)];
    await Promise.all([...signers, ...signers].map((signer) => signRevision(signer, id, "")));
    const copies = await Promise.all(signers.map((signer) => fileOf(signer, id)));
    expect(await listRevisions(study.access)).toMatchObject([
      { state: "approved", pdfSha256: sha256(copies[0]) },
    ]);
    expect(copies[1].equals(copies[0])).toBe(true);
    const { history } = await archiveOf(study.access);
    expect(history.filter(({ action }) => action === "revision.approved")).toHaveLength(2);
  });
});

// One study goes through these in order.
describe("a revision's life", async () => {
  const NAME = "Zebedee Quillfeather";
  const study = await studyWithResult();
  const { access } = study;
  let control = "";
  let first = "";
  let pdf = null;
  let docx = null;

  test("every page of any other report says that it is a draft", async () => {
    await setDocumentNumber(access, "SAF-<1> & 2");
    await storeLogo(access, PNG);
    await expect(storeLogo(access, PNG.subarray(0, 200))).rejects.toThrow("PNG or JPEG");
    const draft = async (file, query) =>
      (await exportResult(access, study.result, file, get(query).url)).body;
    for (const page of await pagesOf(await draft("report.pdf")))
      expect(page).toContain("SAF-<1> & 2 DRAFT, not approved");
    const word = await draft("report.docx");
    expect(partOf(word, "header1")).toMatch(/SAF-&lt;1&gt; &amp; 2.+DRAFT, not approved/);
    expect(partOf(word, "document")).toContain('name="Logo"');
    const anonymous = await draft("report.docx", "anonymous");
    expect(partOf(anonymous, "header1")).toContain("DRAFT");
    expect(partOf(anonymous, "header1") + partOf(anonymous, "document")).not.toMatch(/SAF-|Logo/);
  });

  test("what is signed is what was sent, whatever happens to the study", async () => {
    await updateExpert(access, study.experts[0].id, { name: NAME, email: "", weight: 1 });
    control = await addControl(access, { name: "Double seal", affects: ["seal"], owner: NAME });
    await decideAction(access, "seal", "Inspect it monthly.");
    await setThresholds(access, { alarp: 4, intolerable: 9 });
    await synthesiseStudy(await study.fresh());
    first = await sendLatest(access, { note: `With thanks to ${NAME}.` });
    expect(await hasMovedOn(await study.fresh(), first)).toBe(false);
    const sent = await pagesOf(await fileOf(access, first));
    for (const page of sent) expect(page).toContain("Revision 1 DRAFT, in review");

    await setControlStatus(access, control, "done");
    expect(await hasMovedOn(await study.fresh(), first)).toBe(true);
    await decideAction(access, "seal", "Replace it.");
    await setThresholds(access, { alarp: 2, intolerable: 3 });
    await updateDetails(access, { title: "Another title", description: "" });
    await setDocumentNumber(access, "SAF-3");
    expect(await pagesOf(await fileOf(await study.fresh(), first))).toEqual(sent);

    await signAndFreeze(await study.fresh(), first, "");
    const { pdfSha256, docxSha256 } = await latestOf(access);
    pdf = await fileOf(access, first);
    docx = await fileOf(access, first, "report.docx");
    expect([sha256(pdf), sha256(docx)]).toEqual([pdfSha256, docxSha256]);
    const text = await textOf(pdf);
    expect(text).toContain("Inspect it monthly.");
    expect(text).toMatch(/Double seal.+Proposed/);
    expect(text).toContain("Nobody else has reviewed it.");
    expect(text).not.toMatch(/DRAFT|Replace it|Another title|SAF-3|Done/);
    expect(partOf(docx, "header1")).toMatch(/Revision 1.+Approved/);
    await expect(
      downloadRevisionFile(access, first, "report.pdf", get("anonymous")),
    ).rejects.toThrow("cannot be changed");
    expect(await exportRevision(access, first, "constructor")).toBeNull();
  });

  test("the next revision lists what changed, and the first downloads the same", async () => {
    await study.experts[1].answerAll({
      "rate/tank/L": value(10),
      "rate/tank/C": value(10),
      "rate/tank/E": value(10),
    });
    await study.experts[1].submit();
    await acceptRisk(access, "shaft", "A spare is on site.");
    await addControl(access, { name: "Bund", affects: ["tank"], cost: 900 });
    await setAppraisal(access, { budget: 1_000 });
    await synthesiseStudy(await study.fresh());
    const id = await sendLatest(access);
    const { number, changes } = await latestOf(access);
    expect(number).toBe(2);
    expect(changes).toEqual(
      expect.arrayContaining([
        expect.stringMatching(
          /^“Tank”: rank from 2 to 1; band from “ALARP” to “Intolerable”; risk index from /,
        ),
        "Expert 2 joined the panel.",
        `${NAME}: weight from 100.0% to 50.0%.`,
        "The thresholds: ALARP from 4 to 2; intolerable from 9 to 3.",
        "The control “Bund” was added (Proposed).",
        "The control “Double seal”: status from “Proposed” to “Done”.",
        expect.stringMatching(/^The appraisal: budget set to 1,000/),
        "The risk of “Shaft” was accepted: “A spare is on site.”",
        "The action for “Seal” is now “Replace it.”",
        expect.stringContaining("number from SAF-<1> & 2 to SAF-3"),
      ]),
    );
    await signAndFreeze(access, id, "");
    expect(await textOf(await fileOf(access, id))).toMatch(
      /Changes since revision 1.+Expert 2 joined/,
    );
    expect((await fileOf(access, first)).equals(pdf)).toBe(true);
    expect((await fileOf(access, first, "report.docx")).equals(docx)).toBe(true);

    await sendLatest(access);
    expect((await latestOf(access)).changes).toEqual([
      "The result, the controls and the decisions are unchanged.",
    ]);
  });

  test("a backup restores the very bytes", async () => {
    const folder = temporaryFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const url = await createDatabase();
    await writeBackup(process.env.DATABASE_URL, `${folder}/backup`);
    await restoreBackup(url, `${folder}/backup`, `${root}db/migrations`);
    const sql = connect(url, 1);
    const [row] = await sql`select pdf, docx from revisions where id = ${first}`;
    await sql.end();
    expect([sha256(row.pdf), sha256(row.docx)]).toEqual([sha256(pdf), sha256(docx)]);
  });

  test("an archive moves the very bytes, and its approvals arrive as imported", async () => {
    const file = await downloadStudyFile(access, "archive.jsonl.gz", get());
    const body = await file.arrayBuffer();
    const imported = await importStudy(second, new Request(get().url, { method: "POST", body }));
    expect(imported.problems).toEqual([]);
    const copy = await findStudyAccess(second, { study: imported.study });
    const moved = await listRevisions(copy);
    expect(moved.map(({ state }) => state)).toEqual(["withdrawn", "approved", "approved"]);
    const signature = { accountId: null, name: "Facilitator 1" };
    expect(moved[2]).toMatchObject({ imported: true, signatures: [signature, signature] });
    expect((await fileOf(copy, moved[2].id)).equals(pdf)).toBe(true);
    expect(await hasMovedOn(copy, moved[1].id)).toBe(false);
    await deleteStudy(copy);
  });

  test("an archive whose revision has been altered is refused", async () => {
    const archive = await archiveOf(access);
    const [revision] = archive.revisions;
    for (const [change, message] of [
      [{ pdf: { ...revision.pdf, content: btoa("%PDF-other") } }, "does not match its SHA-256"],
      [{ docx: null }, "This file is missing"],
      [{ result: { ...revision.result, sha256: "0".repeat(64) } }, "no such result"],
      [{ number: 2 }, "must be revision 1"],
      [{ signatures: [] }, "needs an approver"],
      [{ logo: btoa("no picture") }, "PNG or JPEG"],
    ]) {
      const { problems } = await checkArchive({
        ...archive,
        revisions: [{ ...revision, ...change }],
      });
      expect(problems).toMatchObject([{ message: expect.stringContaining(message) }]);
    }
  });

  test("an anonymous archive holds no revision, number or logo", async () => {
    const text = await (await downloadStudyFile(access, "archive.json", get("anonymous"))).text();
    const archive = JSON.parse(text);
    expect([archive.revisions, archive.report]).toEqual([undefined, undefined]);
    expect(text).not.toMatch(/Quillfeather|Facilitator 1/);
    expect((await checkArchive(archive)).ok).toBe(true);
  });

  test("erasure remakes only the revisions that named the expert, and says so", async () => {
    const { fingerprint } = (await listRevisions(access))[2];
    await eraseExpert(access, study.experts[1].id);
    expect((await listRevisions(access)).map(({ erasures }) => erasures.length)).toEqual([1, 1, 0]);
    expect((await fileOf(access, first)).equals(pdf)).toBe(true);

    expect(await textOf(pdf)).toContain(NAME);
    await eraseExpert(access, study.experts[0].id);
    const remade = await listRevisions(access);
    expect(remade[2]).toMatchObject({
      state: "approved",
      pdfSha256: sha256(await fileOf(access, first)),
      erasures: [{ fingerprint, pdfSha256: sha256(pdf), docxSha256: sha256(docx) }],
    });
    for (const { id } of remade)
      expect(await textOf(await fileOf(access, id))).not.toMatch(/Zebedee|Quillfeather/);
    const word = partOf(await fileOf(access, first, "report.docx"), "document");
    expect(word).not.toMatch(/Zebedee|Quillfeather|Replace it|Done|A spare is on site/);
    for (const kept of [
      "Inspect it monthly.",
      "Double seal",
      "Proposed",
      "personal details were erased",
      sha256(pdf),
    ])
      expect(word).toContain(kept);
    const archive = await archiveOf(access);
    expect(JSON.stringify(archive)).not.toMatch(/Zebedee|Quillfeather/);
    expect((await checkArchive(archive)).ok).toBe(true);
  });
});

test.each(["fault-tree", "bayesian-network"])(
  "a %s is approved and revised alike",
  async (example) => {
    const access = await findStudyAccess(owner, { study: await createExample(owner, example) });
    await signRevision(access, await sendLatest(access), "");
    await setDocumentNumber(access, "SAF-4");
    const id = await sendLatest(access);
    expect(await textOf(await fileOf(access, id))).toContain("The document: number set to SAF-4.");
  },
);

test("a signer who is disabled, or no longer sees the study, is named as unable to sign", async () => {
  const { access } = await studyWithResult();
  const leaver = await colleague("Approver 3");
  await sendLatest(access, { reviewers: [reviewer.id], approvers: [leaver.id] });
  const [{ signatures }] = await listRevisions(access);
  expect(await unableToSign(access, signatures)).toEqual([]);
  await db().update(accounts).set({ disabledAt: new Date() }).where(eq(accounts.id, leaver.id));
  expect(await unableToSign(access, signatures)).toEqual(["Approver 3"]);
  await shareStudy(access, reviewer.id, null);
  expect(await unableToSign(access, signatures)).toEqual(["Reviewer 1", "Approver 3"]);
});
