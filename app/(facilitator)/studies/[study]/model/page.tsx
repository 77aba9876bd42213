import type { Metadata } from "next";

import type { ReactNode } from "react";
import { ModelEditor } from "@/components/model/model-editor";
import { RoundNotice } from "@/components/model/round-notice";
import { PARAMETER_GROUP } from "@/lib/engine/methods/rating/model";
import { findResult } from "@/lib/results/queries";
import { canApplyModel, currentRound, modelDiffers } from "@/lib/rounds/queries";
import { requireStudy } from "@/lib/server/guard";
import { saveModelAction } from "../../actions";
import { applyModelAction } from "../panel/actions";
import type { StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Model" };

export default async function ModelPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model, modelRevision } = access.study;
  const [round, stored] = await Promise.all([currentRound(access), findResult(access)]);
  const changed = round !== null && modelDiffers(model, round.model);
  return (
    <>
      {round && (
        <RoundNotice
          study={id}
          round={round.number}
          changed={changed}
          apply={changed && canApplyModel(access.study, round) ? applyModelAction.bind(null, round.id) : undefined}
        />
      )}
      <ModelEditor
        key={id}
        study={id}
        model={model}
        revision={modelRevision}
        save={saveModelAction.bind(null, id)}
        panelWeights={stored?.result.groups[PARAMETER_GROUP]?.weights}
      />
    </>
  );
}
