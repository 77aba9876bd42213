import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposalsHint } from "@/components/facilitator/proposals/proposals-hint";
import { screensOf } from "@/components/methods/registry";
import { RoundNotice } from "@/components/methods/shared/editor/round-notice";
import { TextLink } from "@/components/ui/text-link";
import { familyOf } from "@/lib/engine/methods/methods";
import { withoutControls } from "@/lib/methods/shared/register/overlay";
import { requireStudy } from "@/lib/server/guard/guard";
import { findResult } from "@/lib/server/results/queries";
import { canApplyModel, currentRound, modelDiffers } from "@/lib/server/rounds/queries";
import { saveModelAction } from "../../actions";
import { applyModelAction } from "../panel/actions";
import type { StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Model" };

export default async function ModelPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model, modelRevision } = access.study;
  const [round, stored] = await Promise.all([currentRound(access), findResult(access)]);
  const changed = round !== null && modelDiffers(model, round.model);
  const { Editor } = screensOf(model);
  const latest = stored && familyOf(stored.model) === familyOf(model) ? stored : null;
  return (
    <>
      {round && (
        <RoundNotice
          study={id}
          round={round.number}
          changed={changed}
          apply={
            changed && canApplyModel(access.study, round)
              ? applyModelAction.bind(null, round.id)
              : undefined
          }
        />
      )}
      <Editor
        key={id}
        study={id}
        model={withoutControls(model)}
        revision={modelRevision}
        save={saveModelAction.bind(null, id)}
        latest={latest}
      />
      <ProposalsHint study={id} />
      <p className="hint print:hidden">
        Do some experts read another language?{" "}
        <TextLink href={`/studies/${id}/translations`}>Translate your texts</TextLink>.
      </p>
    </>
  );
}
