import type { ReactNode } from "react";
import { type RankColumn, RankTable } from "@/components/results/rank-table";
import { Card } from "@/components/ui/card";
import { list, percent } from "@/components/ui/wording";
import { leadersOf, type Ranking } from "@/lib/engine/analysis/ranker";
import { groupsOf } from "@/lib/engine/methods/rating/tree";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { rankingOf } from "@/lib/results/item-ranking";
import type { StoredResult } from "@/lib/results/queries";
import type { AnalysisProps } from "./rank-chances";

const MOST_EXPERT_COLUMNS = 12;
const ALTERNATIVES: Record<string, string> = {
  weightedMean: "Weighted mean of beliefs",
  productOfScores: "Product of scores (RPN)",
};

const nameIn = (entries: readonly Named[], id: string): string => entries.find((entry) => entry.id === id)?.name ?? id;

function ownColumn({ model, result, link }: StoredResult, label: string): RankColumn {
  return { link, id: "", label, ranking: rankingOf(result), outcome: model.outcome };
}

function changesTop({ result }: StoredResult, ranking: Ranking): boolean {
  return leadersOf(ranking).sort().join() !== leadersOf(result.items).sort().join();
}

export function TippingPoints({
  stored: { model, result, experts },
  analysis: { tippingPoints },
}: AnalysisProps): ReactNode {
  const title = "The smallest change that changes the top";
  const leaders = leadersOf(result.items);
  if (tippingPoints.length === 0) {
    return (
      <Card
        title={title}
        hint={
          leaders.length > 1
            ? "The top place is shared already."
            : "No change of one weight, however large, was found to put another item first."
        }
      />
    );
  }
  const entriesOf = (group: string | null): readonly Named[] =>
    groupsOf(model).find(({ id }) => id === group)?.entries ?? experts;
  return (
    <Card title={title} hint="One weight is moved, and the others keep their proportions. Smallest change first.">
      <ol className="space-y-2">
        {tippingPoints.map(({ group, id, from, to, newFirst }, place) => (
          <li key={`${group}/${id}`} className={place === 0 ? "font-medium" : "text-sm"}>
            {to > from ? "Raising" : "Lowering"} the weight of {nameIn(entriesOf(group), id)} from {percent(from, 1)} to{" "}
            {percent(to, 1)} puts {nameIn(model.items, newFirst)} first.
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function LeaveOneOut({ stored, analysis: { leaveOneOut } }: AnalysisProps): ReactNode {
  const { model, experts } = stored;
  const columns = experts.flatMap(({ id, name }) => {
    const ranking = lookUp(leaveOneOut, id);
    return ranking ? [{ id, name, label: `Without ${name}`, ranking, outcome: model.outcome }] : [];
  });
  if (columns.length === 0) return null;
  const decisive = columns.filter(({ ranking }) => changesTop(stored, ranking));
  const shown =
    columns.length > MOST_EXPERT_COLUMNS
      ? [...new Set([...decisive, ...columns])].slice(0, MOST_EXPERT_COLUMNS)
      : columns;
  const finding =
    decisive.length > 0
      ? `The top changes without ${list(decisive.map(({ name }) => name)).replace(/ and (?!.* and )/, " or ")}.`
      : "No one expert decides which item is first.";
  return (
    <Card
      title="Each expert left out in turn"
      hint={`${finding}${shown.length < columns.length ? ` ${shown.length} of ${columns.length} experts are shown.` : ""}`}
    >
      <RankTable
        label="Ranking without each expert"
        items={model.items}
        columns={[ownColumn(stored, "Whole panel"), ...shown]}
      />
    </Card>
  );
}

export function Alternatives({ stored, analysis: { alternatives } }: AnalysisProps): ReactNode {
  const columns = Object.entries(ALTERNATIVES).flatMap(([id, label]) => {
    const ranking = alternatives[id];
    return ranking ? [{ id, label, ranking, outcome: id === "weightedMean" ? stored.model.outcome : undefined }] : [];
  });
  const differing = columns.filter(({ ranking }) => changesTop(stored, ranking));
  const finding =
    differing.length > 0
      ? `The top differs by: ${list(differing.map(({ label }) => label))}.`
      : "The simpler methods put the same item first.";
  return (
    <Card
      title="Beside simpler methods"
      hint={`${finding} The product of scores ignores the parameters' weights and all uncertainty.`}
    >
      <RankTable
        label="Ranking by method"
        items={stored.model.items}
        columns={[ownColumn(stored, "Evidential reasoning"), ...columns]}
      />
    </Card>
  );
}
