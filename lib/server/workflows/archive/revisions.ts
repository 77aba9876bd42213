import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { results, revisions, rounds } from "@/db/schema";
import type { Problem } from "@/lib/engine/validation/problem";
import { readLogo } from "@/lib/files/report/logo";
import { sha256 } from "@/lib/server/platform/sha256";
import { readRevisions } from "@/lib/server/reports/queries";
import { readReportSettings, storeReportSettings } from "@/lib/server/reports/settings";
import type { ArchiveFileCopy, ArchiveHead, ArchiveResult, ArchiveRevision } from "./format";

// An archive holds each revision with its files as base64. Only one is in memory at a time.

const decode = (text: string): Buffer => Buffer.from(text, "base64");
const encode = (content: Buffer | null): string | null => content?.toString("base64") ?? null;

const FILE_STARTS = { pdf: "%PDF-", docx: "PK" };

/** Tells a study's results apart, which have no ids in an archive. */
export function resultKey(result: Pick<ArchiveResult, "sha256" | "createdAt">): string {
  return `${result.sha256} ${result.createdAt.toISOString()}`;
}

function copyOf(content: Buffer | null, hash: string | null): ArchiveFileCopy | null {
  return content && hash ? { sha256: hash, content: content.toString("base64") } : null;
}

/** Undefined for a study that has set nothing. */
export async function packReportSettings(
  tx: Database,
  studyId: string,
): Promise<ArchiveHead["report"]> {
  const { documentNumber, logo } = await readReportSettings(tx, studyId);
  return documentNumber || logo ? { documentNumber, logo: encode(logo) } : undefined;
}

export async function* packRevisions(
  tx: Database,
  studyId: string,
): AsyncGenerator<ArchiveRevision> {
  for (const { id } of (await readRevisions(tx, studyId)).reverse()) {
    const { row, result } = only(
      await tx
        .select({
          row: revisions,
          result: { sha256: results.sha256, createdAt: results.createdAt },
        })
        .from(revisions)
        .innerJoin(results, eq(results.id, revisions.resultId))
        .where(eq(revisions.id, id)),
    );
    yield {
      number: row.number,
      state: row.state,
      sentAt: row.sentAt,
      closedAt: row.closedAt,
      result,
      snapshot: row.snapshot,
      note: row.note,
      changes: row.changes,
      signatures: row.signatures.map(({ accountId: _, ...signature }) => signature),
      erasures: row.erasures,
      logo: encode(row.logo),
      pdf: copyOf(row.pdf, row.pdfSha256),
      docx: copyOf(row.docx, row.docxSha256),
    };
  }
}

export function checkLogo(logo: string | null | undefined): Problem[] {
  const reading = typeof logo === "string" ? readLogo(decode(logo)) : undefined;
  return reading && !reading.ok ? [{ path: ["logo"], message: reading.message }] : [];
}

/** Drawn afresh, as an upload is. */
function unpackLogo(logo: string | null): Buffer | null {
  const reading = logo === null ? undefined : readLogo(decode(logo));
  return reading?.ok ? reading.png : null;
}

function checkFiles(revision: ArchiveRevision): Problem[] {
  return (["pdf", "docx"] as const).flatMap((format) => {
    const copy = revision[format];
    const fault = (message: string): Problem[] => [{ path: [format], message }];
    if (!copy) return revision.pdf || revision.docx ? fault("This file is missing.") : [];
    const content = decode(copy.content);
    if (sha256(content) !== copy.sha256) return fault("This file does not match its SHA-256.");
    const start = FILE_STARTS[format];
    const startsWell = content.toString("latin1", 0, start.length) === start;
    return startsWell ? [] : fault(`This is not a ${format.toUpperCase()} file.`);
  });
}

/** `resultKeys` has the archive's results. It counts the approvals, so use it for one archive. */
export function revisionChecker(
  resultKeys: ReadonlySet<string>,
): (revision: ArchiveRevision) => Problem[] {
  let approved = 0;
  return (revision) => {
    const { number, state, signatures } = revision;
    const problems = [...checkLogo(revision.logo), ...checkFiles(revision)];
    if (!resultKeys.has(resultKey(revision.result)))
      problems.push({ path: ["result"], message: "The archive has no such result." });
    if (number !== approved + 1)
      problems.push({ path: ["number"], message: `This must be revision ${approved + 1}.` });
    if (state !== "approved") return problems;
    approved++;
    const isSigned =
      signatures.some(({ role }) => role === "approver") &&
      signatures.every((signature) => signature.state === "signed" && signature.at);
    if (!isSigned) {
      const message = "An approved revision needs an approver, and everyone's signature.";
      problems.push({ path: ["signatures"], message });
    }
    return problems;
  };
}

export async function insertReportSettings(
  tx: Database,
  studyId: string,
  { documentNumber, logo }: NonNullable<ArchiveHead["report"]>,
): Promise<void> {
  await storeReportSettings(tx, studyId, { documentNumber, logo: unpackLogo(logo) });
}

/** One that was in review arrives as withdrawn, since its signers have no account here. */
export async function insertRevision(
  tx: Database,
  studyId: string,
  { result, pdf, docx, ...packed }: ArchiveRevision,
): Promise<void> {
  const candidates = await tx
    .select({ id: results.id, sha256: results.sha256, createdAt: results.createdAt })
    .from(results)
    .innerJoin(rounds, eq(rounds.id, results.roundId))
    .where(and(eq(rounds.studyId, studyId), eq(results.sha256, result.sha256)));
  const stored = only(candidates.filter((other) => resultKey(other) === resultKey(result)));
  const isApproved = packed.state === "approved";
  await tx.insert(revisions).values({
    ...packed,
    studyId,
    resultId: stored.id,
    state: packed.state === "in-review" ? "withdrawn" : packed.state,
    closedAt: packed.closedAt ?? new Date(),
    signatures: packed.signatures.map((signature) => ({ ...signature, accountId: null })),
    logo: unpackLogo(packed.logo),
    pdf: isApproved && pdf ? decode(pdf.content) : null,
    pdfSha256: isApproved ? pdf?.sha256 : null,
    docx: isApproved && docx ? decode(docx.content) : null,
    docxSha256: isApproved ? docx?.sha256 : null,
    imported: true,
  });
}
