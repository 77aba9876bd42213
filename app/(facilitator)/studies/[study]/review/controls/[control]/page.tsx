import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ControlReview } from "@/components/facilitator/review/control-review";
import { BackTo } from "@/components/facilitator/studies/go-to";
import { requireStudy } from "@/lib/server/guard/guard";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import type { StudyPageProps } from "../../../props";
import { releaseReasonAction } from "../../actions";

export const metadata: Metadata = { title: "Review a control" };

export default async function ControlReviewPage({
  params,
}: StudyPageProps<{ control: string }>): Promise<ReactNode> {
  const { study, control } = await params;
  const access = await requireStudy(study);
  const found = (await runStudyTask("review", "reviewControl", access, control)) ?? notFound();
  return (
    <>
      <BackTo href={`/studies/${study}/review`}>Back to the review</BackTo>
      <ControlReview {...found} release={releaseReasonAction} />
    </>
  );
}
