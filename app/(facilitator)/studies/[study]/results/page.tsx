import { RefreshCw } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { Exports } from "@/components/results/exports";
import { Headline } from "@/components/results/headline";
import { Ranking } from "@/components/results/ranking";
import { RollUp } from "@/components/results/roll-up";
import { Weights } from "@/components/results/weights";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { count } from "@/components/ui/wording";
import { itemRows, ranking } from "@/lib/results/item-rows";
import { findResult, isOutOfDate, submissionCount } from "@/lib/results/queries";
import { currentRound } from "@/lib/rounds/queries";
import { requireStudy } from "@/lib/server/guard";
import { synthesiseAction } from "../../actions";
import type { StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Results" };

const ROWS_AT_FIRST = 50;

export default async function ResultsPage({ params, searchParams }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const base = `/studies/${access.study.id}`;
  const [round, stored] = await Promise.all([currentRound(access), findResult(access)]);
  const { submitted, panel } = await submissionCount(access, round);
  const synthesise = (label: string): ReactNode => (
    <ActionButton look="primary" action={synthesiseAction.bind(null, access.study.id)}>
      <RefreshCw />
      {label}
    </ActionButton>
  );

  if (!round || !stored) {
    const toPanel = (
      <Link href={`${base}/panel`} className={buttonClass()}>
        Go to the panel
      </Link>
    );
    return submitted === 0 ? (
      <EmptyState title="No answers to combine yet" action={toPanel}>
        Open a round and send the experts their links. Once one has submitted, you can synthesise a result here.
      </EmptyState>
    ) : (
      <EmptyState title={`${submitted} of ${count(panel, "expert")} submitted`} action={synthesise("Synthesise")}>
        Combine their judgements into a ranking. You can do it again as more answers arrive.
      </EmptyState>
    );
  }

  const rows = itemRows(stored);
  const ranked = ranking(rows);
  const listing = {
    most: (await searchParams).all ? rows.length : ROWS_AT_FIRST,
    allLink: `${base}/results?all=1`,
    itemLink: `${base}/results/${stored.id}`,
  };
  return (
    <>
      {(await isOutOfDate(access, round, stored)) && (
        <Notice tone="warn" title="This result is out of date">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p>
              Answers, weights or settings have changed since it was made. {submitted} of {count(panel, "expert")}{" "}
              submitted in round {round.number}.
            </p>
            {submitted > 0 && synthesise("Synthesise again")}
          </div>
        </Notice>
      )}
      <Headline stored={stored} ranked={ranked} panelSize={panel} />
      <Ranking outcome={stored.model.outcome} rows={ranked} {...listing} />
      {rows.length > ranked.length && <RollUp outcome={stored.model.outcome} rows={rows} {...listing} />}
      <Weights stored={stored} />
      <Exports stored={stored} />
    </>
  );
}
