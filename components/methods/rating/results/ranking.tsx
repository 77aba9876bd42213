import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { GradeLegend } from "@/components/charts/belief-bar";
import { Card } from "@/components/ui/card";
import { ShowAll, TextLink } from "@/components/ui/text-link";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { appraisalOf } from "@/lib/methods/appraisal";
import {
  narrowRanking,
  type RankingQuery,
  rankingFilters,
} from "@/lib/methods/rating/results/filters";
import type { ItemRow } from "@/lib/methods/rating/results/item-rows";
import { controlsByPart } from "@/lib/methods/shared/appraisal/view";
import type { StoredResult, Verdicts } from "@/lib/methods/shared/stored-result";
import { count } from "@/lib/shared/text";
import { LevelSwatch } from "./priority-parts";
import { RankingHeadings, RankingRow } from "./ranking-row";
import { RankingSearch } from "./ranking-search";

/** A list this short is taken in at a glance, and needs no search or filters. */
const SHORT_LIST = 10;
const ROWS_AT_FIRST = 20;

interface RankingProps {
  stored: StoredResult<RatingModel>;
  ranked: ItemRow[];
  verdicts: Verdicts;
  query: RankingQuery;
  showsAll: boolean;
  actions: ReactNode;
}

function addressOf(query: RankingQuery & { all?: string }): string {
  const present = Object.entries(query).filter(([, value]) => value);
  return `?${new URLSearchParams(present)}`;
}

/** Each counts its items, so that together they sum up the ranking. */
function Filters({ stored, ranked, verdicts, query }: RankingProps): ReactNode {
  const filters = rankingFilters(stored.model, verdicts)
    .map((filter) => ({ ...filter, total: ranked.filter(filter.fits).length }))
    .filter(({ total }) => total > 0);
  return (
    <div className="flex flex-wrap items-center gap-2">
      <RankingSearch />
      {filters.map(({ id, label, fill, total }) => {
        const isChosen = id === query.only;
        return (
          <Link
            key={id}
            href={addressOf({ search: query.search, only: isChosen ? undefined : id })}
            prefetch={false}
            scroll={false}
            replace
            aria-current={isChosen}
            className={clsx(
              "inline-flex min-h-9 items-center gap-1.5 rounded-full border px-3 text-sm",
              isChosen ? "border-accent bg-accent-soft" : "hover:bg-sunken",
            )}
          >
            {fill && <LevelSwatch fill={fill} />}
            {label} <b className="font-semibold">{total.toLocaleString("en")}</b>
          </Link>
        );
      })}
    </div>
  );
}

export function Ranking(props: RankingProps): ReactNode {
  const { stored, ranked, verdicts, query, showsAll, actions } = props;
  const { model } = stored;
  const found = narrowRanking(ranked, model, verdicts, query);
  const controls = controlsByPart(appraisalOf(stored));
  const shown = showsAll ? found : found.slice(0, ROWS_AT_FIRST);
  return (
    <div id="ranking">
      <Card
        title="Ranking"
        hint={`${model.priority ? "Highest priority" : "Riskiest"} first. Open an item to see how its figures arose.`}
        actions={actions}
      >
        {ranked.length > SHORT_LIST && <Filters {...props} />}
        <p role="status" className="text-sm empty:hidden">
          {found.length < ranked.length && (
            <>
              Found {found.length.toLocaleString("en")} of {count(ranked.length, "item")}.{" "}
              <TextLink href="?" scroll={false} replace>
                Clear the search and filters
              </TextLink>
            </>
          )}
        </p>
        {!model.priority && <GradeLegend outcome={model.outcome} />}
        <div>
          {shown.length > 0 && <RankingHeadings model={model} />}
          <ol aria-label="Ranking" className="divide-y">
            {shown.map((row) => (
              <RankingRow
                key={row.item.id}
                controls={controls.get(row.item.id)}
                row={row}
                stored={stored}
                verdicts={verdicts}
              />
            ))}
          </ol>
          <ShowAll
            shown={shown.length}
            total={found.length}
            href={addressOf({ ...query, all: "1" })}
          />
        </div>
      </Card>
    </div>
  );
}
