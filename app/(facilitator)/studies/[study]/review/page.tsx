import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ConsistencyReview } from "@/components/review/consistency-review";
import { SettingsDialog } from "@/components/review/settings-dialog";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { ratioText } from "@/components/ui/wording";
import { RANDOM_INDEX_NAMES } from "@/lib/engine/pairwise/consistency";
import { reviewConsistency } from "@/lib/results/consistency";
import { snapshotStudy } from "@/lib/results/study-file";
import { requireStudy } from "@/lib/server/guard";
import { updateSettingsAction } from "../../actions";
import type { StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Review" };

export default async function ReviewPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, settings } = access.study;
  const { file } = await snapshotStudy(access);
  const groups = reviewConsistency(file);
  const goTo = (tab: string): ReactNode => (
    <Link href={`/studies/${id}/${tab}`} className={buttonClass()}>
      Go to the {tab}
    </Link>
  );

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="hint">
          Threshold {ratioText(settings.consistencyThreshold)}, with the random index from{" "}
          {RANDOM_INDEX_NAMES[settings.randomIndex]}.
        </p>
        <SettingsDialog settings={settings} save={updateSettingsAction.bind(null, id)} />
      </div>
      {groups.length === 0 ? (
        <EmptyState title="No comparisons are asked" action={goTo("model")}>
          Consistency concerns pairwise comparisons. Under the model's Weights, you can ask the experts to compare a
          group.
        </EmptyState>
      ) : file.experts.length === 0 ? (
        <EmptyState title="Nobody has submitted yet" action={goTo("panel")}>
          Each expert's consistency appears here as soon as they submit.
        </EmptyState>
      ) : (
        <ConsistencyReview groups={groups} />
      )}
    </>
  );
}
