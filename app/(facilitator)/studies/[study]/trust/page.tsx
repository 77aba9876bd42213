import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { KeptResultNotice } from "@/components/results/kept-result-notice";
import { AnalysisProgress } from "@/components/trust/analysis-progress";
import { AskNext } from "@/components/trust/ask-next";
import { CompareMethods } from "@/components/trust/compare-methods";
import { RankChances } from "@/components/trust/rank-chances";
import { Alternatives, LeaveOneOut, TippingPoints } from "@/components/trust/sensitivity";
import { analysisOf } from "@/lib/analysis/queue";
import { findResult } from "@/lib/results/queries";
import { countReleases } from "@/lib/review/queries";
import { currentRound, planNextRound } from "@/lib/rounds/queries";
import { requireStudy } from "@/lib/server/guard";
import { openRoundAction } from "../panel/actions";
import { oneParameter, type StudyPageProps } from "../props";
import { retryAnalysisAction } from "../results/actions";
import { latestResult } from "../results/latest";

export const metadata: Metadata = { title: "Trust in the ranking" };

export default async function TrustPage({ params, searchParams }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model } = access.study;
  const [latest, asked, round] = await Promise.all([
    latestResult(access),
    oneParameter(searchParams, "result"),
    currentRound(access),
  ]);
  const kept = asked && asked !== latest.stored?.id ? ((await findResult(access, asked)) ?? notFound()) : undefined;
  const stored = kept ?? latest.stored;
  if (!stored) return latest.prompt;
  const { analysis, ...work } = await analysisOf(stored);
  const next = {
    plan: planNextRound(access, round),
    previous: round && { id: round.id, open: !round.closedAt },
    items: model.items,
    releases: await countReleases(round),
    open: openRoundAction.bind(null, id),
  };

  return (
    <>
      {kept ? <KeptResultNotice stored={kept} latest={`/studies/${id}/trust`} /> : latest.prompt}
      {analysis ? (
        <>
          <p className="lead" data-testid="trust">
            {analysis.summary}
          </p>
          <RankChances stored={stored} analysis={analysis} />
          <AskNext
            stored={stored}
            analysis={analysis}
            next={kept || stored.roundNumber !== round?.number ? undefined : next}
          />
          <TippingPoints stored={stored} analysis={analysis} />
          <LeaveOneOut stored={stored} analysis={analysis} />
          <CompareMethods stored={stored} analysis={analysis} />
          <Alternatives stored={stored} analysis={analysis} />
        </>
      ) : (
        <AnalysisProgress {...work} retry={retryAnalysisAction.bind(null, stored.id)} />
      )}
    </>
  );
}
