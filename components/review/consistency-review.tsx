import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Badge } from "@/components/ui/notice";
import { count, list, ratioText } from "@/components/ui/wording";
import type { ExpertComparisons, GroupReview } from "@/lib/results/consistency";
import { ComparisonMatrix } from "./comparison-matrix";

function RatioBadge({ priorities, inconsistent, comparisons }: ExpertComparisons): ReactNode {
  if (!priorities) return <Badge>{comparisons.length > 0 ? "Too few pairs" : "No comparisons"}</Badge>;
  return (
    <Badge tone={inconsistent ? "warn" : "good"}>
      {ratioText(priorities.consistencyRatio)} {inconsistent ? "above the threshold" : "consistent"}
      {priorities.incomplete && ", some pairs filled in"}
    </Badge>
  );
}

export function ConsistencyReview({ groups }: { groups: GroupReview[] }): ReactNode {
  const matrices = groups.flatMap(({ experts }) => experts.filter(({ priorities }) => priorities));
  const inconsistent = matrices.filter((review) => review.inconsistent);
  const names = [...new Set(inconsistent.map(({ expert }) => expert.name))];
  return (
    <>
      <p className="font-semibold text-xl tracking-tight">
        {inconsistent.length > 0
          ? `${inconsistent.length} of ${count(matrices.length, "set")} of comparisons ${inconsistent.length === 1 ? "is" : "are"} inconsistent: look at ${list(names)}.`
          : matrices.length > 0
            ? "Every set of comparisons is within the threshold."
            : "Nobody who has submitted made enough comparisons."}
      </p>
      {groups.map(({ section, experts }) => (
        <Card key={section.key} title={section.title}>
          <ul className="divide-y">
            {experts.map((review) => (
              <li key={review.expert.id} aria-label={review.expert.name} className="py-1">
                <Disclosure
                  open={review.inconsistent}
                  label={
                    <span className="flex flex-wrap items-center gap-x-3">
                      <span className="min-w-24">{review.expert.name}</span>
                      <RatioBadge {...review} />
                    </span>
                  }
                >
                  <ComparisonMatrix entries={section.entries} review={review} />
                  {review.priorities?.incomplete && (
                    <p className="hint">
                      Figures in brackets were not answered, and are filled in to fit the rest. That flatters the ratio.
                    </p>
                  )}
                  {review.reason && <p className="whitespace-pre-line text-sm">Their reason: “{review.reason}”</p>}
                </Disclosure>
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </>
  );
}
