import clsx from "clsx";
import type { ReactNode } from "react";
import { BeliefBar } from "@/components/charts/belief-bar";
import { AddControlLink } from "@/components/methods/shared/add-control-link";
import { ControlLines } from "@/components/methods/shared/control-lines";
import { Badge } from "@/components/ui/notice";
import { TextLink } from "@/components/ui/text-link";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { ratingKey } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { actionOn } from "@/lib/methods/rating/results/actions";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { levelsOf } from "@/lib/methods/rating/results/levels";
import { hasRpn } from "@/lib/methods/rating/results/rpn";
import { rpnText, scoreText } from "@/lib/methods/rating/wording/figures";
import { agreedKeys } from "@/lib/methods/shared/agreed";
import type { ControlOnPart } from "@/lib/methods/shared/appraisal/view";
import type { StoredResult, Verdicts } from "@/lib/methods/shared/stored-result";
import { figure } from "@/lib/methods/shared/wording";
import { count } from "@/lib/shared/text";
import { BandBadge } from "./band-badge";
import { ItemFlags } from "./item-flags";
import { ItemIndex } from "./item-index";
import { PriorityBadge } from "./priority-parts";

/** With more, each figure carries its own label, as it does on a narrow screen. */
const MAX_FIGURE_COLUMNS = 5;

const ROW = "grid grid-cols-2 gap-x-4 gap-y-1.5 lg:grid-cols-[minmax(0,1fr)_auto_9.5rem_8.5rem]";

interface Figure {
  key: string;
  label: string;
  text(row: ItemRow): string;
  isStrong?: boolean;
}

function figuresOf(model: RatingModel): Figure[] {
  const { parameters, loss } = model;
  const figures: Figure[] = parameters.map((scale) => ({
    key: `score/${scale.id}`,
    label: scale.name,
    text: ({ estimate }) => scoreText(lookUp(estimate.ratings, scale.id), scale),
  }));
  if (hasRpn(model)) {
    figures.push({
      key: "rpn",
      label: "RPN",
      text: ({ estimate }) => rpnText(estimate),
      isStrong: true,
    });
  }
  if (loss) {
    const label = `Loss, ${loss.unit}`;
    figures.push({
      key: "loss",
      label,
      text: ({ estimate }) => figure(estimate.loss),
      isStrong: true,
    });
  }
  return figures;
}

/** For the eye only, since each figure in a row has a label that a screen reader finds. */
export function RankingHeadings({ model }: { model: RatingModel }): ReactNode {
  const figures = figuresOf(model);
  return (
    <div
      aria-hidden="true"
      className={clsx(ROW, "items-end border-b pb-2 text-muted text-xs max-lg:hidden")}
    >
      <p>Rank and item</p>
      {figures.length > MAX_FIGURE_COLUMNS ? (
        <p className="w-80">Scores</p>
      ) : (
        <div className="flex items-end">
          {figures.map(({ key, label }) => (
            <p key={key} className="w-20 text-center">
              {label}
            </p>
          ))}
        </div>
      )}
      <p>{model.priority ? "Priority" : "Belief in each grade"}</p>
      <p>
        Risk index, {model.outcome.min} to {model.outcome.max}
      </p>
    </div>
  );
}

function Figures({ row, model }: { row: ItemRow; model: RatingModel }): ReactNode {
  const figures = figuresOf(model);
  const isInColumns = figures.length <= MAX_FIGURE_COLUMNS;
  return (
    <dl
      className={clsx(
        "flex flex-wrap content-start gap-x-3 text-sm max-lg:col-span-2 lg:pt-1",
        isInColumns ? "lg:gap-0" : "lg:w-80",
      )}
    >
      {figures.map(({ key, label, text, isStrong }) => (
        <div
          key={key}
          className={clsx("flex items-baseline gap-1", isInColumns && "lg:w-20 lg:justify-center")}
        >
          <dt className={clsx("text-muted text-xs", isInColumns && "lg:sr-only")}>{label}</dt>
          <dd className={clsx(isStrong && "font-semibold")}>{text(row)}</dd>
        </div>
      ))}
    </dl>
  );
}

interface RankingRowProps {
  row: ItemRow;
  stored: StoredResult<RatingModel>;
  verdicts: Verdicts;
  controls: ControlOnPart[] | undefined;
}

function ActionLine({ row, stored: { model }, verdicts }: RankingRowProps): ReactNode {
  const action = actionOn(row, model, verdicts);
  const { id } = row.item;
  return (
    <>
      {lookUp(verdicts.acceptances, id) && <Badge>Accepted</Badge>}
      {action && (
        <span className="line-clamp-2">
          <span className="text-muted">{action.isDecided ? "Action" : "Proposed"}:</span>{" "}
          {action.text}
        </span>
      )}
      <AddControlLink item={{ id, name: row.name }} />
    </>
  );
}

/** Where the item lies, and whatever sets its basis apart from the rest. */
function contextOf(
  { item, path, assessed, estimate }: ItemRow,
  stored: StoredResult<RatingModel>,
): string {
  const raters = lookUp(stored.voices, item.id) ?? 0;
  const counted = Object.values(stored.result.experts).filter(({ weight }) => weight > 0).length;
  const basis = raters === 0 ? "from data alone" : `${raters} of ${count(counted, "expert")}`;
  const agreed = agreedKeys(stored.result);
  const { parameters } = stored.model;
  const agreedOn = parameters.filter(({ id }) => agreed.has(ratingKey(item.id, id)));
  const isAgreedAlone = raters === 0 && agreedOn.length > 0;
  const parts = [
    item.reference,
    path,
    assessed && raters < counted && !isAgreedAlone && basis,
    agreedOn.length > 0 && `${agreedOn.length} of ${count(parameters.length, "rating")} agreed`,
    estimate.beyondExperts && `index ${estimate.beyondExperts} every expert's`,
  ];
  return parts.filter(Boolean).join(" · ");
}

export function RankingRow(props: RankingRowProps): ReactNode {
  const { row, stored, verdicts } = props;
  const { model, link } = stored;
  const { item, name, estimate, assessed } = row;
  return (
    <li aria-label={name} className={clsx(ROW, "py-2.5")}>
      <div className="flex gap-2 max-lg:col-span-2 lg:pt-0.5">
        <span className="min-w-6 shrink-0 font-semibold text-muted">{estimate.rank ?? "–"}</span>
        <div className="min-w-0">
          <TextLink href={`${link}/${item.id}`}>{name}</TextLink>
          <p className="text-muted text-xs">{contextOf(row, stored)}</p>
          <p className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs empty:hidden">
            <ItemFlags row={row} />
            <BandBadge row={row} thresholds={verdicts.thresholds} />
            <ActionLine {...props} />
          </p>
        </div>
      </div>
      <Figures row={row} model={model} />
      {assessed ? (
        <>
          {estimate.priority ? (
            <PriorityBadge levels={levelsOf(model)} priority={estimate.priority} />
          ) : (
            <BeliefBar estimate={estimate} outcome={model.outcome} />
          )}
          <ItemIndex estimate={estimate} outcome={model.outcome} />
        </>
      ) : (
        <p className="hint col-span-2 pt-1">
          Not assessed. {estimate.notAssessed ?? "All belief is unassigned."}
        </p>
      )}
      {props.controls && (
        <div className="col-span-full pl-8">
          <ControlLines controls={props.controls} />
        </div>
      )}
    </li>
  );
}
