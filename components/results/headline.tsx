import type { ReactNode } from "react";
import { indexText } from "@/components/charts/index-range";
import { LocalTime } from "@/components/ui/local-time";
import { ProblemList } from "@/components/ui/problem-list";
import { TextLink } from "@/components/ui/text-link";
import { count, list, percent } from "@/components/ui/wording";
import type { Estimate } from "@/lib/engine/evidence/estimate";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { Expert } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import type { ItemRow } from "@/lib/results/item-rows";
import { omissions } from "@/lib/results/omissions";
import type { StoredResult } from "@/lib/results/queries";

const MOST_WARNINGS = 5;

/** Such as "79% belief in Poor". */
export function strongestBelief({ beliefs, unassigned }: Estimate, { terms }: Scale): string {
  const [best] = terms
    .map(({ id, name }) => ({ name, share: lookUp(beliefs, id) ?? 0 }))
    .sort((one, other) => other.share - one.share);
  return `${percent(best?.share ?? 0)} belief in ${best?.name}${unassigned > 0 ? `, and ${percent(unassigned)} unassigned` : ""}`;
}

function conclusion(ranked: ItemRow[], outcome: Scale): [lead: string, detail: string] {
  const leaders = ranked.filter(({ estimate }) => estimate.rank === 1);
  const [first] = leaders;
  if (!first) return ["No item has been assessed.", "Every submitted rating was “I don't know” or “outside my field”."];
  const index = indexText(first.estimate.index, outcome);
  if (leaders.length > 1)
    return [
      `${list(
        leaders.map(({ item }) => item.name),
        3,
      )} share the greatest risk.`,
      `Their index is ${index}.`,
    ];
  const next = ranked[1]?.assessed ? ranked[1] : undefined;
  const rivals = ranked
    .slice(1)
    .filter(({ assessed, estimate }) => assessed && estimate.indexRange[1] >= first.estimate.indexRange[0]);
  const unassessed = ranked.filter(({ assessed }) => !assessed).length;
  const detail = [
    next
      ? `Its index is ${index}, which is ${indexText(first.estimate.index - next.estimate.index, outcome)} above ${next.item.name}.`
      : `Its index is ${index}.`,
    rivals.length > 0 &&
      `Once what the panel did not know is known, another item could come first: ${list(
        rivals.map(({ item }) => item.name),
        2,
      )}.`,
    unassessed > 0 &&
      `${count(unassessed, "item")} ${unassessed === 1 ? "was" : "were"} not assessed, and could be riskier.`,
  ];
  return [
    `${first.item.name} is the greatest ${unassessed > 0 ? "assessed " : ""}risk: ${strongestBelief(first.estimate, outcome)}.`,
    detail.filter(Boolean).join(" "),
  ];
}

interface HeadlineProps {
  stored: StoredResult;
  ranked: ItemRow[];
  panelSize: number;
  /** With no summary while the analysis is still running. */
  trust: { href: string; summary?: string };
}

function provenance({ experts }: StoredResult): string[] {
  const names = (chosen: Expert[]): string => list(chosen.map(({ name }) => name));
  const [onPaper, standing] = [
    experts.filter((expert) => expert.onPaper),
    experts.filter((expert) => expert.fromRound),
  ];
  return [
    ...(onPaper.length > 0 ? [`The facilitator entered answers from paper for ${names(onPaper)}.`] : []),
    ...(standing.length > 0
      ? [`Answers from an earlier round stand for ${names(standing)}, who did not submit in this one.`]
      : []),
  ];
}

export function Headline({ stored, ranked, panelSize, trust }: HeadlineProps): ReactNode {
  const [lead, detail] = conclusion(ranked, stored.model.outcome);
  const hidden = stored.result.warnings.length - MOST_WARNINGS;
  const counted = Object.values(stored.result.experts).filter(({ weight }) => weight > 0).length;
  return (
    <>
      <div className="space-y-2">
        <p className="lead" data-testid="conclusion">
          {lead}
        </p>
        <p className="max-w-4xl">{detail}</p>
        <p className="max-w-4xl">
          {trust.summary} <TextLink href={trust.href}>How far to trust this</TextLink>
        </p>
        <p className="hint">
          From {counted < panelSize ? `${counted} of ${count(panelSize, "expert")}` : count(counted, "expert")} in round{" "}
          {stored.roundNumber}, synthesised <LocalTime at={stored.createdAt.toISOString()} />.{" "}
          {provenance(stored).join(" ")}
        </p>
      </div>
      <ProblemList
        title="Bear in mind"
        most={Number.POSITIVE_INFINITY}
        problems={[
          ...omissions(stored),
          ...stored.result.warnings.slice(0, MOST_WARNINGS).map(({ message }) => message),
          ...(hidden > 0 ? [`And ${hidden} more about comparisons: see Review.`] : []),
        ]}
      />
    </>
  );
}
