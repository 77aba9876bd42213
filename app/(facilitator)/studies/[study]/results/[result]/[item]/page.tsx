import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AgreedTrace } from "@/components/facilitator/agreed/agreed-trace";
import { ItemControls } from "@/components/facilitator/controls/item-controls";
import { OriginCard } from "@/components/facilitator/proposals/origin-card";
import { Downloads } from "@/components/facilitator/results/exports";
import { BackTo } from "@/components/facilitator/studies/go-to";
import { screensOf } from "@/components/methods/registry";
import { Card } from "@/components/ui/card";
import { controlsBehind } from "@/lib/methods/attention";
import { requireStudy } from "@/lib/server/guard/guard";
import { listResults } from "@/lib/server/results/queries";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { runStudyTask } from "@/lib/server/tasks/run-task";
import { subjectActions } from "../../../controls/register";
import { roundAfter } from "../../../panel/next-round";
import { readQuery, rowLimit, type StudyPageProps } from "../../../props";

export const metadata: Metadata = { title: "How a figure arose" };

export default async function TracePage({
  params,
  searchParams,
}: StudyPageProps<{ result: string; item: string }>): Promise<ReactNode> {
  const { study, result, item } = await params;
  const access = await requireStudy(study);
  const {
    stored,
    study: file,
    agreed,
  } = (await runStudyTask("review", "findTrace", access, result, item)) ?? notFound();
  const [verdicts, [latest]] = await Promise.all([verdictsOf(access), listResults(access)]);
  const { Trace } = screensOf(stored.model);
  const { name, isSubject, controls } = controlsBehind(stored.model, item, verdicts);
  return (
    <>
      <BackTo href={latest?.id === result ? `/studies/${study}/results` : stored.link}>
        Back to the results
      </BackTo>
      <Trace
        stored={stored}
        study={file}
        item={item}
        query={await readQuery(searchParams)}
        verdicts={verdicts}
        maxRows={await rowLimit(searchParams)}
        loadNextRound={() => roundAfter(access, stored)}
        renderDownloads={(charts) => (
          <Card title="Export">
            <Downloads base={`/api/results/${stored.id}`} charts={charts} />
          </Card>
        )}
        decisionCard={
          <ItemControls
            key={item}
            study={study}
            item={{ id: item, name }}
            controls={controls}
            verdicts={verdicts}
            actions={isSubject ? subjectActions(study) : undefined}
          />
        }
      />
      <AgreedTrace rows={agreed} used={stored.result.agreed?.used ?? false} />
      <OriginCard origins={verdicts.origins} item={item} controls={controls} />
    </>
  );
}
