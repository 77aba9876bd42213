import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RoundList } from "@/components/facilitator/rounds/round-list";
import { RoundMovement } from "@/components/facilitator/rounds/round-movement";
import { GoTo } from "@/components/facilitator/studies/go-to";
import { NextRoundDialog } from "@/components/methods/shared/next-round-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { requireStudy } from "@/lib/server/guard/guard";
import { resultsByRound } from "@/lib/server/results/queries";
import { listRounds } from "@/lib/server/rounds/queries";
import { comparableRounds, summariseRounds } from "@/lib/server/rounds/summaries";
import { shownResult } from "@/lib/server/tasks/shown-result";
import { nextRound } from "../panel/next-round";
import type { StudyPageProps } from "../props";
import { latestResult } from "../results/latest";

export const metadata: Metadata = { title: "Rounds" };

export default async function RoundsPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id } = access.study;
  const [rounds, results, latest] = await Promise.all([
    listRounds(access),
    resultsByRound(access),
    latestResult(access),
  ]);
  const round = rounds.at(-1);
  if (!round) {
    return (
      <EmptyState title="No round has been opened" action={<GoTo study={id} tab="panel" />}>
        After a first round, you can show the experts each other's views anonymously, ask again, and
        see here whether the ranking settles.
      </EmptyState>
    );
  }
  const openNext = <NextRoundDialog {...(await nextRound(access))} />;
  const summaries = summariseRounds(rounds);
  const comparable = comparableRounds(summaries);
  const compared = results.filter(({ roundNumber }) => comparable.includes(roundNumber));
  return (
    <>
      {latest.stored && latest.prompt}
      <RoundMovement results={await Promise.all(compared.map(shownResult))} />
      <RoundList rounds={summaries} results={results} openNext={openNext} />
    </>
  );
}
