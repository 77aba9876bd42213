import type { ReactNode } from "react";
import { screensOf } from "@/components/methods/registry";
import type { NamedWeight } from "@/components/methods/shared/contract";
import { RankTable } from "@/components/methods/shared/rank-table";
import { Card } from "@/components/ui/card";
import { METHOD_NAMES } from "@/lib/engine/methods/methods";
import { SCHEME_NAMES } from "@/lib/engine/panel/weighting";
import { movementBetween } from "@/lib/engine/review/movement";
import { lookUp } from "@/lib/engine/validation/fields";
import { measureOf, rankingOf, severeItemsOf } from "@/lib/methods/measure";
import { omissions } from "@/lib/methods/omissions";
import { agreedSentences } from "@/lib/methods/shared/agreed";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { count, list, percent } from "@/lib/shared/text";

type Numbered = StoredResult & { number: number };

/** A sentence on the weights that differ, if any do. A missing weight counts as 0. */
function weightChanges(label: string, before: NamedWeight[], after: NamedWeight[]): string[] {
  const names = new Map([...before, ...after].map(({ id, name }) => [id, name]));
  const weightIn = (weights: NamedWeight[], id: string): string =>
    percent(weights.find((entry) => entry.id === id)?.weight ?? 0, 1);
  const moves = [...names].flatMap(([id, name]) => {
    const was = weightIn(before, id);
    const is = weightIn(after, id);
    return was === is ? [] : [`${name} from ${was} to ${is}`];
  });
  return moves.length > 0 ? [`${label} weights moved: ${list(moves)}.`] : [];
}

function expertWeights({ experts, result }: StoredResult): NamedWeight[] {
  return experts.map(({ id, name }) => ({
    id,
    name,
    weight: lookUp(result.experts, id)?.weight ?? 0,
  }));
}

function modelWeightChanges(from: StoredResult, to: StoredResult): string[] {
  const before = screensOf(from.model).modelWeights;
  const after = screensOf(to.model).modelWeights;
  const label = (after ?? before)?.label;
  if (!label) return [];
  return weightChanges(label, before?.listIn(from) ?? [], after?.listIn(to) ?? []);
}

function omissionsOnlyIn(stored: Numbered, other: Numbered): string[] {
  const others = [...agreedSentences(other.result), ...omissions(other)];
  return [...agreedSentences(stored.result), ...omissions(stored)]
    .filter((line) => !others.includes(line))
    .map((line) => `Only in result ${stored.number}: ${line}`);
}

/** Sentences on how the inputs of the two results differ. */
function inputChanges(from: Numbered, to: Numbered): string[] {
  const lines: string[] = [];
  if (from.sha256 === to.sha256) lines.push("They come from the very same study file.");
  if (from.roundNumber !== to.roundNumber) {
    lines.push(`They are from rounds ${from.roundNumber} and ${to.roundNumber}.`);
  }
  if (from.model.method !== to.model.method) {
    lines.push(
      `The method went from ${METHOD_NAMES[from.model.method]} to ${METHOD_NAMES[to.model.method]}.`,
    );
  } else if (JSON.stringify(from.model) !== JSON.stringify(to.model)) {
    lines.push("The model differs.");
  }
  if (JSON.stringify(from.result.settings) !== JSON.stringify(to.result.settings)) {
    lines.push("The comparison settings differ.");
  }
  if (from.result.weighting !== to.result.weighting) {
    lines.push(
      `Expert weights went from “${SCHEME_NAMES[from.result.weighting]}” to “${SCHEME_NAMES[to.result.weighting]}”.`,
    );
  }
  return [
    ...lines,
    ...weightChanges("Expert", expertWeights(from), expertWeights(to)),
    ...modelWeightChanges(from, to),
    ...omissionsOnlyIn(from, to),
    ...omissionsOnlyIn(to, from),
  ];
}

export function ResultComparison({ from, to }: { from: Numbered; to: Numbered }): ReactNode {
  const { items, measure, format, ranked } = measureOf(to.model);
  const { reranked, greatestShift } = movementBetween(rankingOf(from), rankingOf(to), 1);
  const columns = [from, to].map(({ number, result, model, link }, side) => ({
    link,
    id: String(side),
    label: `Result ${number}`,
    ranking: rankingOf({ model, result }),
    severe: severeItemsOf({ model, result }),
    format: measureOf(model).format,
  }));
  const changes = inputChanges(from, to);
  return (
    <Card title={`Result ${from.number} against result ${to.number}`}>
      <p className="font-medium">
        {ranked &&
          `${reranked.length > 0 ? count(reranked.length, "item") : "No item"} changed rank. `}
        The greatest move of a {measure} is {format(greatestShift)}.
      </p>
      <ul className="list-disc space-y-1 pl-5 text-sm">
        {(changes.length > 0
          ? changes
          : [
              "The panel, weights, model and settings are the same; the answers or the study's details differ.",
            ]
        ).map((change) => (
          <li key={change}>{change}</li>
        ))}
      </ul>
      <RankTable
        label="The two rankings"
        items={[...measureOf(from.model).items, ...items]}
        ranked={ranked}
        columns={columns}
        against="previous"
        maxRows={Number.POSITIVE_INFINITY}
      />
    </Card>
  );
}
