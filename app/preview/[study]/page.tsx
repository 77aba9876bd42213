import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FacilitatorBanner } from "@/components/expert/questionnaire/facilitator-banner";
import { Questionnaire } from "@/components/expert/questionnaire/questionnaire";
import { PlainPage } from "@/components/ui/plain-page";
import { checkModel } from "@/lib/engine/methods/methods";
import { countRequired, minutesNeeded } from "@/lib/engine/questions/progress";
import { withoutControls } from "@/lib/methods/shared/register/overlay";
import { requireStudy } from "@/lib/server/guard/guard";
import { pageLanguage } from "@/lib/server/platform/page-language";
import { previewView } from "@/lib/server/responses/preview";
import { count, duration } from "@/lib/shared/text";

export const metadata: Metadata = { title: "Preview" };

export default async function PreviewPage({
  params,
  searchParams,
}: {
  params: Promise<{ study: string }>;
  searchParams: Promise<{ control?: string | string[] }>;
}): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const [problem] = checkModel(withoutControls(access.study.model));
  if (problem) {
    return (
      <PlainPage title="The model is not ready to preview">
        <p>{problem.message}</p>
        <a href={`/studies/${access.study.id}/model`} className="link">
          Back to the model
        </a>
      </PlainPage>
    );
  }
  const controls = [(await searchParams).control ?? []].flat();
  const view = await previewView(access, controls, await pageLanguage());
  const banner = (
    <FacilitatorBanner study={access.study.id} back={controls.length > 0 ? "controls" : "model"}>
      Preview as an expert: {count(countRequired(view.sections), "question")}, about{" "}
      {duration(minutesNeeded(view.sections))}.
    </FacilitatorBanner>
  );
  return <Questionnaire view={view} channel={null} banner={banner} />;
}
