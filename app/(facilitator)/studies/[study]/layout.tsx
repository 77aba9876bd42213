import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { RoundBadge } from "@/components/facilitator/studies/study-list";
import { StudyTabs } from "@/components/facilitator/studies/study-tabs";
import { AttachmentsProvider } from "@/components/methods/shared/attachments/attachments-context";
import { Badge } from "@/components/ui/notice";
import { ReadOnly } from "@/components/ui/read-only";
import { familyFor } from "@/lib/methods/registry";
import { listAttachments } from "@/lib/server/attachments/queries";
import { requireStudy } from "@/lib/server/guard/guard";
import { isProposingUnderWay } from "@/lib/server/proposals/queries";
import { currentRound } from "@/lib/server/rounds/queries";
import { removeAttachmentAction, updateAttachmentAction } from "./attachment-actions";
import type { StudyPageProps } from "./props";

export default async function StudyLayout({
  params,
  children,
}: Pick<StudyPageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { study } = access;
  return (
    <>
      <div className="space-y-1">
        <Link
          href="/studies"
          className="hint -ml-1 inline-flex min-h-6 items-center hover:text-ink print:hidden"
        >
          <ChevronLeft className="size-4" />
          Studies
        </Link>
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1 pb-2">
          <h1 className="title min-w-0">{study.title}</h1>
          <RoundBadge archived={study.archivedAt !== null} round={await currentRound(access)} />
          {access.role === "viewer" && <Badge tone="info">You can view, not change</Badge>}
        </div>
        <StudyTabs
          study={study.id}
          hasWorksheet={familyFor(study.model).worksheet !== null}
          hasProposals={await isProposingUnderWay(access)}
        />
      </div>
      <ReadOnly value={access.role === "viewer"}>
        <AttachmentsProvider
          study={study.id}
          attachments={await listAttachments(access)}
          update={updateAttachmentAction}
          remove={removeAttachmentAction}
        >
          {children}
        </AttachmentsProvider>
      </ReadOnly>
    </>
  );
}
