import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LetterheadForm } from "@/components/facilitator/report/letterhead-form";
import { ReportLinks } from "@/components/facilitator/report/report-links";
import { RevisionList } from "@/components/facilitator/report/revision-list";
import { SendForReview } from "@/components/facilitator/report/send-for-review";
import { SignButtons } from "@/components/facilitator/report/sign-buttons";
import { reportStatus } from "@/components/facilitator/report/status";
import { ActionButton } from "@/components/ui/action-button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { requireStudy } from "@/lib/server/guard/guard";
import { sha256 } from "@/lib/server/platform/sha256";
import { listRevisions } from "@/lib/server/reports/queries";
import { reportSettingsOf } from "@/lib/server/reports/settings";
import { unableToSign } from "@/lib/server/reports/signers";
import { hasMovedOn } from "@/lib/server/reports/snapshot";
import { whoseTurn } from "@/lib/server/reports/turns";
import { colleaguesOf } from "@/lib/server/studies/sharing";
import { list } from "@/lib/shared/text";
import type { StudyPageProps } from "../props";
import { latestResult } from "../results/latest";
import {
  removeLogoAction,
  sendForReviewAction,
  sendRevisionBackAction,
  setDocumentNumberAction,
  signRevisionAction,
  withdrawRevisionAction,
} from "./actions";

export const metadata: Metadata = { title: "Report" };

export default async function ReportPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { study, account } = access;
  const { stored, prompt } = await latestResult(access);
  if (!stored) return prompt;
  const [revisions, { documentNumber, logo }, colleagues] = await Promise.all([
    listRevisions(access),
    reportSettingsOf(access),
    colleaguesOf(access),
  ]);
  const [latest] = revisions;
  const inReview = revisions.find(({ state }) => state === "in-review");
  const approved = revisions.find(({ state }) => state === "approved");
  const standing = inReview ?? approved;
  const movedOn = standing !== undefined && (await hasMovedOn(access, standing.id));
  const current = inReview ?? (movedOn ? undefined : approved);
  const turn = whoseTurn(inReview?.signatures ?? []);
  const own = inReview?.signatures.find(
    ({ accountId, state }) => accountId === account.id && state === "waiting",
  );
  const unable = await unableToSign(access, inReview?.signatures ?? []);
  const canEdit = access.role !== "viewer";

  return (
    <>
      <p className="lead" data-testid="report-status">
        {reportStatus({ latest, approved, movedOn, turn, accountId: account.id })}
      </p>
      {unable.length > 0 && (
        <Notice tone="warn" title={`${list(unable)} can no longer sign.`}>
          <p>
            Their account is disabled, or the study is no longer shared with them. Restore their
            access, or withdraw the revision and name someone else.
          </p>
        </Notice>
      )}
      {inReview && movedOn && (
        <Notice tone="warn" title="The study has changed since this revision was sent.">
          <p>
            What is signed is the revision as it was sent. To include the changes, withdraw it and
            send it again.
          </p>
        </Notice>
      )}
      {!inReview && prompt}
      <div className="flex flex-wrap gap-2">
        {inReview && <ReportLinks base={`/api/revisions/${inReview.id}`} name="Read it" />}
        {inReview && own && (
          <SignButtons
            number={inReview.number}
            isApprover={own.role === "approver"}
            sign={turn.includes(own) ? signRevisionAction.bind(null, inReview.id) : undefined}
            sendBack={sendRevisionBackAction.bind(null, inReview.id)}
          />
        )}
        {current?.state === "approved" && (
          <ReportLinks
            base={`/api/revisions/${current.id}`}
            name={`Revision ${current.number}`}
            isMain
          />
        )}
        {canEdit && !inReview && (
          <SendForReview
            number={(approved?.number ?? 0) + 1}
            isMain={!current}
            isOutOfDate={prompt !== null}
            accountId={account.id}
            colleagues={colleagues}
            earlier={latest?.signatures ?? []}
            send={sendForReviewAction.bind(null, stored.id)}
          />
        )}
        {!current && <ReportLinks base={`/api/results/${stored.id}`} name="Draft" />}
        {canEdit && inReview && (
          <ActionButton
            action={withdrawRevisionAction.bind(null, inReview.id)}
            confirm={{
              title: `Withdraw revision ${inReview.number}?`,
              text: "Nobody can sign it any more. If you send it again, everyone signs afresh.",
              label: "Withdraw",
            }}
          >
            Withdraw
          </ActionButton>
        )}
      </div>
      {canEdit && (
        <Disclosure label={`Document number and logo${documentNumber && `: ${documentNumber}`}`}>
          <LetterheadForm
            study={study.id}
            documentNumber={documentNumber}
            logo={logo && `/api/studies/${study.id}/logo?v=${sha256(logo)}`}
            saveNumber={setDocumentNumberAction.bind(null, study.id)}
            removeLogo={removeLogoAction.bind(null, study.id)}
          />
        </Disclosure>
      )}
      <RevisionList revisions={revisions} linkedAbove={current?.id} />
    </>
  );
}
