import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { GoTo } from "@/components/studies/go-to";
import { ActionButton } from "@/components/ui/action-button";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { findResult, isOutOfDate, type StoredResult, submissionCount } from "@/lib/results/queries";
import { currentRound } from "@/lib/rounds/queries";
import type { StudyAccess } from "@/lib/studies/access";
import { count } from "@/lib/wording/text";
import { synthesiseAction } from "../../actions";

/** The study's latest result, with what to show above it if it is out of date, or in its place if there is none. */
export async function latestResult(access: StudyAccess): Promise<{ stored: StoredResult | null; prompt: ReactNode }> {
  const { id } = access.study;
  const [round, stored] = await Promise.all([currentRound(access), findResult(access)]);
  if (round && stored && !(await isOutOfDate(access, round, stored))) return { stored, prompt: null };
  const { submitted, panel } = await submissionCount(access, round);
  const standing = `Answers from ${submitted} of ${count(panel, "expert")} are in`;
  const synthesise = (
    <ActionButton look="primary" action={synthesiseAction.bind(null, id)}>
      <RefreshCw />
      {stored ? "Synthesise again" : "Synthesise"}
    </ActionButton>
  );

  if (stored) {
    const prompt = (
      <Notice tone="warn" title="This result is out of date">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p>The round, model, answers, weights or settings have changed since it was made. {standing}.</p>
          {submitted > 0 && synthesise}
        </div>
      </Notice>
    );
    return { stored, prompt };
  }
  const prompt =
    submitted === 0 ? (
      <EmptyState title="No answers to combine yet" action={<GoTo study={id} tab="panel" />}>
        Open a round and send the experts their links. Once one has submitted, you can synthesise a result here.
      </EmptyState>
    ) : (
      <EmptyState title={standing} action={synthesise}>
        Combine their judgements into a ranking. You can do it again as more answers arrive.
      </EmptyState>
    );
  return { stored, prompt };
}
