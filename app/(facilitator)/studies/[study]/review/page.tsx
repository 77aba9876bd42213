import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AgreementList } from "@/components/facilitator/review/agreement-list";
import { ConsistencyGrid } from "@/components/facilitator/review/consistency-grid";
import { ControlList } from "@/components/facilitator/review/control-list";
import { Findings } from "@/components/facilitator/review/findings";
import { SettingsDialog } from "@/components/facilitator/review/settings-dialog";
import { GoTo } from "@/components/facilitator/studies/go-to";
import { EmptyState } from "@/components/ui/empty-state";
import { requireStudy } from "@/lib/server/guard/guard";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import { updateSettingsAction } from "../../actions";
import { rowLimit, type StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Review" };

export default async function ReviewPage({
  params,
  searchParams,
}: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, settings } = access.study;
  const { study, groups, items, alike, controls } = await runStudyTask(
    "review",
    "reviewPanel",
    access,
  );
  const settingsDialog = (
    <SettingsDialog settings={settings} save={updateSettingsAction.bind(null, id)} />
  );
  if (study.experts.length === 0) {
    return (
      <EmptyState
        title="Nobody has submitted yet"
        action={
          <>
            <GoTo study={id} tab="panel" />
            {settingsDialog}
          </>
        }
      >
        Each expert's consistency, and where the panel disagrees, appear here as soon as they
        submit.
      </EmptyState>
    );
  }
  const base = `/studies/${id}/review`;
  return (
    <>
      <Findings base={base} experts={study.experts} groups={groups} items={items} alike={alike} />
      <ControlList base={base} controls={controls} />
      <ConsistencyGrid base={base} study={study} groups={groups} settingsDialog={settingsDialog} />
      <AgreementList
        base={base}
        experts={study.experts}
        items={items}
        maxRows={await rowLimit(searchParams)}
      />
    </>
  );
}
