import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposalsHint } from "@/components/facilitator/proposals/proposals-hint";
import { Downloads } from "@/components/facilitator/results/exports";
import { GoTo } from "@/components/facilitator/studies/go-to";
import { screensOf } from "@/components/methods/registry";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { familyOf } from "@/lib/engine/methods/methods";
import { WORKSHEET_FILE } from "@/lib/methods/shared/worksheet-file";
import { requireStudy } from "@/lib/server/guard/guard";
import { findResult } from "@/lib/server/results/queries";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import type { StudyPageProps } from "../props";
import { saveTeamScoresAction, saveWorksheetAction, updateRankingAction } from "./actions";

export const metadata: Metadata = { title: "Worksheet" };

export default async function WorksheetPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model, modelRevision } = access.study;
  const { Worksheet } = screensOf(model);
  if (!Worksheet) {
    return (
      <EmptyState title="This study has no worksheet" action={<GoTo study={id} tab="model" />}>
        A worksheet lists items that are rated. This study's model is a diagram.
      </EmptyState>
    );
  }
  const stored = await findResult(access);
  const latest = stored && familyOf(stored.model) === familyOf(model) ? stored : null;
  const basis = latest && { basis: latest.basis };
  const state = await runStudyTask("review", "worksheetState", access, basis);
  return (
    <>
      <Worksheet
        key={id}
        study={id}
        model={model}
        revision={modelRevision}
        save={saveWorksheetAction.bind(null, id)}
        latest={latest}
        state={state}
        saveScores={saveTeamScoresAction.bind(null, id)}
        updateRanking={updateRankingAction.bind(null, id)}
      />
      <Card
        title="Work on it in Excel"
        hint="A colleague can edit the first sheet. Bring the file back under Import, and only their edits are applied. Its last sheet holds every expert's name and answers."
      >
        <Downloads base={`/api/studies/${id}`} files={{ [WORKSHEET_FILE]: "Worksheet (Excel)" }} />
      </Card>
      <ProposalsHint study={id} />
    </>
  );
}
