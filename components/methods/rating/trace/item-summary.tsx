import type { ReactNode } from "react";
import { BandBadge } from "@/components/methods/rating/results/band-badge";
import { ItemFlags } from "@/components/methods/rating/results/item-flags";
import { Card, Scroller } from "@/components/ui/card";
import { LinkedText } from "@/components/ui/linked-text";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import { textsOf } from "@/lib/engine/items/labels";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { levelIn } from "@/lib/methods/rating/results/levels";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import {
  itemRemarks,
  rpnText,
  scoreRangeText,
  scoreText,
} from "@/lib/methods/rating/wording/figures";
import { strongestBelief } from "@/lib/methods/rating/wording/result";
import { nameIn } from "@/lib/methods/shared/wording";
import { indexText } from "@/lib/shared/text";

// What an item's page leads with.

interface ItemProps {
  row: ItemRow;
  model: RatingModel;
}

function verdictOn({ row: { estimate, assessed }, model }: ItemProps): string {
  if (!assessed) return `Not assessed. ${estimate.notAssessed ?? ""}`;
  const index = indexText(estimate.index, model.outcome);
  const level = levelIn(model.priority?.levels ?? [], estimate);
  if (level)
    return `It has the priority “${level.name}” and rank ${estimate.rank}. Its index is ${index}.`;
  const rank = estimate.rank ? ` and rank ${estimate.rank}` : "";
  return `It has the index ${index}${rank}: ${strongestBelief(estimate, model.outcome)}.`;
}

export function ItemHeading({
  row,
  model,
  thresholds,
}: ItemProps & { thresholds: Thresholds | null }): ReactNode {
  const { item, name, path } = row;
  return (
    <div className="space-y-2">
      <p className="hint empty:hidden">{[item.reference, path].filter(Boolean).join(" · ")}</p>
      <h2 className="lead">{name}</h2>
      <p className="font-medium">{verdictOn({ row, model })}</p>
      <p className="flex flex-wrap gap-2 empty:hidden">
        <ItemFlags row={row} />
        <BandBadge row={row} thresholds={thresholds} />
      </p>
      {itemRemarks(row, model).map((remark) => (
        <p key={remark} className="max-w-4xl text-sm">
          {remark}
        </p>
      ))}
    </div>
  );
}

export function ItemTexts({ row: { item }, model }: ItemProps): ReactNode {
  const texts = textsOf(item, model.columns);
  if (texts.length === 0 && !item.description) return null;
  return (
    <Card title="About this item">
      {item.description && (
        <p className="whitespace-pre-line text-sm">
          <LinkedText text={item.description} />
        </p>
      )}
      <dl className="space-y-2 text-sm empty:hidden">
        {texts.map(({ column, heading, text }) => (
          <div key={column} className="grid grid-cols-1 gap-x-4 sm:grid-cols-[9rem_minmax(0,1fr)]">
            <dt className="text-muted">{heading}</dt>
            <dd className="whitespace-pre-line">
              <LinkedText text={text} />
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

export function ItemScores({ row: { estimate }, model }: ItemProps): ReactNode {
  if (!estimate.ratings) return null;
  return (
    <Card title="Scores">
      <Scroller label="The panel's scores">
        <table className="figures">
          <thead>
            <tr>
              <th>Parameter</th>
              <th>Score</th>
              <th>Middle answer</th>
            </tr>
          </thead>
          <tbody>
            {model.parameters.map((scale) => {
              const rating = lookUp(estimate.ratings, scale.id);
              const range = scoreRangeText(rating, scale);
              return (
                <tr key={scale.id}>
                  <th scope="row">{scale.name}</th>
                  <td>
                    <b className="font-semibold">{scoreText(rating, scale)}</b>{" "}
                    {range && <span className="text-muted text-xs">(experts gave {range})</span>}
                  </td>
                  <td>{rating?.open ? "Nobody knew" : nameIn(scale.terms, rating?.term)}</td>
                </tr>
              );
            })}
            {hasRpn(model) && estimate.rpn !== undefined && (
              <tr>
                <th scope="row">RPN</th>
                <td colSpan={2} className="font-semibold">
                  {rpnText(estimate)}
                </td>
              </tr>
            )}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}
