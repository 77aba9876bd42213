import type { Erasure, RevisionRow, Signature } from "@/db/schema";
import {
  type Block,
  bullets,
  note,
  paragraph,
  type Report,
  subheading,
  table,
  words,
} from "@/lib/files/report/blocks";
import type { Revision } from "@/lib/server/reports/queries";
import { momentText, numberFacts } from "@/lib/server/workflows/export/compose-report";
import type { RevisionBody } from "./revision-body";

const ROLES = {
  preparer: { done: "Prepared by", name: "Preparer" },
  reviewer: { done: "Reviewed by", name: "Reviewer" },
  approver: { done: "Approved by", name: "Approver" },
};

function signatureFact({ role, name, at }: Signature): [string, string] {
  return at
    ? [ROLES[role].done, `${name}, on ${momentText(at)}`]
    : [ROLES[role].name, `${name}, who has not signed yet`];
}

function howSigned({ signatures, imported }: RevisionRow): string {
  if (imported) {
    return "This revision was imported from an archive. Its signatures are as the archive gave them, and were not made under a sign-in on this server.";
  }
  const people = new Set(signatures.map(({ accountId }) => accountId));
  if (people.size === 1) {
    return "Its preparer is also its approver, under their own sign-in. Nobody else has reviewed it.";
  }
  const hasReviewers = signatures.some(({ role }) => role === "reviewer");
  const reviewers = hasReviewers ? "" : " No reviewer was named.";
  return `Each person on the front page signs under their own sign-in. What they sign was fixed when it was sent for review.${reviewers}`;
}

function erasureNote({ at, fingerprint, pdfSha256, docxSha256 }: Erasure): Block[] {
  const hashes = [`Fingerprint: ${fingerprint}`];
  if (pdfSha256) hashes.push(`SHA-256 of the PDF: ${pdfSha256}`);
  if (docxSha256) hashes.push(`SHA-256 of the Word file: ${docxSha256}`);
  return [
    paragraph(
      `An expert's personal details were erased on ${momentText(at)}, and this document was made again without them, from the same answers and decisions. Until then it had:`,
    ),
    note(hashes.join("\n")),
  ];
}

function approvalBlocks(revision: RevisionRow, earlier: Revision[]): Block[] {
  const { number, signatures, changes, erasures } = revision;
  const blocks = [paragraph(howSigned(revision))];
  const comments = signatures.filter(({ comment }) => comment);
  blocks.push(...bullets(comments.map(({ name, comment }) => `${name}: “${comment}”`)));
  if (revision.note) blocks.push(subheading("Note on this revision"), paragraph(revision.note));
  if (changes.length > 0)
    blocks.push(subheading(`Changes since revision ${number - 1}`), ...bullets(changes));
  if (earlier.length > 0) {
    const rows = earlier.map(({ number, closedAt, erasures, fingerprint }) => [
      String(number),
      closedAt ? momentText(closedAt) : "",
      (erasures[0]?.fingerprint ?? fingerprint).slice(0, 16),
    ]);
    const columns = [words("Revision", 1), words("Approved", 3), words("Fingerprint", 2)];
    blocks.push(subheading("Earlier revisions"), ...table(columns, rows));
  }
  if (erasures.length > 0) blocks.push(subheading("Erasure"), ...erasures.flatMap(erasureNote));
  return blocks;
}

/** Puts the heading, the signatures so far and the changes around what was sent for review. */
export function composeRevision(
  revision: RevisionRow,
  body: RevisionBody,
  earlier: Revision[],
): Report {
  const { snapshot, number, signatures, erasures } = revision;
  const isDraft = revision.state !== "approved";
  const approval = revision.imported ? "Approved elsewhere, imported" : "Approved";
  const status = isDraft ? "DRAFT, in review" : approval;
  const reissue = erasures.length > 0 ? "; made again after an erasure" : "";
  return {
    title: snapshot.title,
    purpose: snapshot.purpose,
    logo: revision.logo ?? undefined,
    header: {
      reference: [snapshot.documentNumber, `Revision ${number}`].filter(Boolean).join(" · "),
      status,
      isDraft,
    },
    facts: [
      ...numberFacts(snapshot.documentNumber),
      ["Revision", `${number} (${status}${reissue})`],
      ...signatures.map(signatureFact),
      ...body.facts,
    ],
    footer: body.footer,
    createdAt: revision.closedAt ?? revision.sentAt,
    chapters: [
      ...body.chapters,
      {
        title: `${body.chapters.length + 1}. Approval and changes`,
        blocks: approvalBlocks(revision, earlier),
      },
    ],
  };
}
