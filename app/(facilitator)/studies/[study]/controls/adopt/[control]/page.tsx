import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AdoptionReview } from "@/components/facilitator/rounds/adoption-review";
import { BackTo } from "@/components/facilitator/studies/go-to";
import { EmptyState } from "@/components/ui/empty-state";
import { requireStudy } from "@/lib/server/guard/guard";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import type { StudyPageProps } from "../../../props";
import { closingRound } from "../../ask-panel";
import { adoptControlAction } from "../actions";

export const metadata: Metadata = { title: "Adopt a control's ratings" };

export default async function AdoptPage({
  params,
}: StudyPageProps<{ control: string }>): Promise<ReactNode> {
  const { study, control: id } = await params;
  const access = await requireStudy(study);
  const control = access.study.model.controls?.find((other) => other.id === id) ?? notFound();
  const back = <BackTo href={`/studies/${study}/controls`}>Back to the controls</BackTo>;
  if (control.adopted) {
    return (
      <EmptyState title={`“${control.name}” was adopted on ${control.adopted}`} action={back}>
        Its ratings are the present ones. History says what changed.
      </EmptyState>
    );
  }
  const preview = await runStudyTask("review", "previewAdoption", access, id);
  if (preview.parts.length === 0) {
    return (
      <EmptyState title={`“${control.name}” has no ratings to adopt`} action={back}>
        Ask the panel about it, or type its residual values.
      </EmptyState>
    );
  }
  return (
    <>
      {back}
      <AdoptionReview
        control={control}
        preview={preview}
        closing={await closingRound(access)}
        adopt={adoptControlAction.bind(null, study, id, preview.fingerprint)}
      />
    </>
  );
}
