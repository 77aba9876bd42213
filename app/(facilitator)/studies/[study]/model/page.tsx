import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ModelEditor } from "@/components/model/model-editor";
import { Notice } from "@/components/ui/notice";
import { currentRound, modelHasMovedOn } from "@/lib/rounds/queries";
import { requireStudy } from "@/lib/server/guard";
import { saveModelAction } from "../../actions";
import type { StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Model" };

export default async function ModelPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model, modelRevision } = access.study;
  const round = await currentRound(access);
  return (
    <>
      {round && (
        <Notice tone={modelHasMovedOn(access, round) ? "warn" : "plain"}>
          <p>
            Round {round.number} and its results keep the model as it was when the round opened. Changes here take
            effect when you{" "}
            <Link href={`/studies/${id}/panel`} className="link">
              open round {round.number + 1}
            </Link>
            .
          </p>
        </Notice>
      )}
      <ModelEditor key={id} study={id} model={model} revision={modelRevision} save={saveModelAction.bind(null, id)} />
    </>
  );
}
