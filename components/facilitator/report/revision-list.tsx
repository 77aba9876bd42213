import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { LocalTime } from "@/components/ui/local-time";
import { Badge, Notice, type Tone } from "@/components/ui/notice";
import type { Revision, Signature } from "@/lib/server/reports/queries";
import { ReportLinks } from "./report-links";

const STATES: Record<Revision["state"], { label: string; tone: Tone }> = {
  "in-review": { label: "In review", tone: "info" },
  approved: { label: "Approved", tone: "good" },
  "sent-back": { label: "Sent back", tone: "warn" },
  withdrawn: { label: "Withdrawn", tone: "plain" },
};

const STEPS: Record<Signature["role"], Record<Signature["state"], string>> = {
  preparer: { signed: "Prepared by", waiting: "Preparer", "sent-back": "Sent back by" },
  reviewer: { signed: "Reviewed by", waiting: "Reviewer", "sent-back": "Sent back by" },
  approver: { signed: "Approved by", waiting: "Approver", "sent-back": "Sent back by" },
};

function Signatures({ signatures }: { signatures: Signature[] }): ReactNode {
  return (
    <ul className="divide-y text-sm">
      {signatures.map(({ role, state, name, at, comment, accountId }) => (
        <li key={`${role} ${accountId ?? name} ${at}`} className="flex gap-3 py-2">
          <span className="w-24 shrink-0 text-muted">{STEPS[role][state]}</span>
          <div className="min-w-0 grow">
            <p className="flex flex-wrap justify-between gap-x-4">
              <span className="font-medium">{name}</span>
              <span className="text-muted">{at ? <LocalTime at={at} /> : "Not signed"}</span>
            </p>
            {comment && <p className="whitespace-pre-line">“{comment}”</p>}
          </div>
        </li>
      ))}
    </ul>
  );
}

type Hashed = Pick<Revision, "fingerprint" | "pdfSha256" | "docxSha256">;

function Hashes({ fingerprint, pdfSha256, docxSha256 }: Hashed): ReactNode {
  return (
    <ul className="break-all text-muted text-xs">
      <li>Fingerprint of the result: {fingerprint}</li>
      {pdfSha256 && <li>SHA-256 of the PDF: {pdfSha256}</li>}
      {docxSha256 && <li>SHA-256 of the Word file: {docxSha256}</li>}
    </ul>
  );
}

function RevisionCard({
  revision,
  hasLinks,
}: {
  revision: Revision;
  hasLinks: boolean;
}): ReactNode {
  const { id, number, state, note, changes, erasures, imported } = revision;
  const { label, tone } = STATES[state];
  return (
    <Card
      title={`Revision ${number}`}
      hint={
        imported &&
        "Imported from an archive. These signatures were not made under a sign-in on this server."
      }
      actions={imported ? <Badge>{label}, imported</Badge> : <Badge tone={tone}>{label}</Badge>}
    >
      {note && <p className="whitespace-pre-line text-sm">{note}</p>}
      <Signatures signatures={revision.signatures} />
      {erasures.length > 0 && (
        <Notice title="Made again after an expert's personal details were erased.">
          <p>Its figures are the same. Its earlier hashes are under Fingerprints.</p>
        </Notice>
      )}
      {hasLinks && (
        <div className="flex flex-wrap gap-2">
          <ReportLinks base={`/api/revisions/${id}`} name={`Revision ${number}`} />
        </div>
      )}
      <div>
        {changes.length > 0 && (
          <Disclosure label={`Changes since revision ${number - 1}`} open={state === "in-review"}>
            <ul className="list-disc space-y-1 pl-5 text-sm">
              {[...new Set(changes)].map((change) => (
                <li key={change}>{change}</li>
              ))}
            </ul>
          </Disclosure>
        )}
        <Disclosure label="Fingerprints">
          <Hashes {...revision} />
          <a
            href={`/api/results/${revision.resultId}/result.json`}
            className="link block w-fit py-1 text-sm"
          >
            Result file, for “credence verify”
          </a>
          {erasures.map((erasure) => (
            <div key={erasure.at}>
              <p className="text-sm">
                Until the erasure on <LocalTime at={erasure.at} />
              </p>
              <Hashes {...erasure} />
            </div>
          ))}
        </Disclosure>
      </div>
    </Card>
  );
}

interface RevisionListProps {
  /** Newest first. */
  revisions: Revision[];
  /** The one whose files the page already offers. */
  linkedAbove?: string;
}

export function RevisionList({ revisions, linkedAbove }: RevisionListProps): ReactNode {
  const shown = revisions.filter(
    ({ state }, position) => state === "approved" || (position === 0 && state !== "withdrawn"),
  );
  const abandoned = revisions.filter((revision) => !shown.includes(revision));
  const cardOf = (revision: Revision): ReactNode => (
    <RevisionCard
      key={revision.id}
      revision={revision}
      hasLinks={revision.state === "approved" && revision.id !== linkedAbove}
    />
  );
  return (
    <>
      {shown.map(cardOf)}
      {abandoned.length > 0 && (
        <Disclosure label={`Sent back or withdrawn (${abandoned.length})`}>
          {abandoned.map(cardOf)}
        </Disclosure>
      )}
    </>
  );
}
