import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { count } from "@/components/ui/wording";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import type { ItemRow } from "@/lib/results/item-rows";
import { EstimateList, type Listing } from "./estimate-list";

export function Ranking({
  outcome,
  rows,
  most,
  allLink,
  itemLink,
}: Listing & { outcome: Scale; rows: ItemRow[] }): ReactNode {
  const entries = rows.slice(0, most).map(({ item, estimate, path, assessed }) => {
    const voices = Object.keys(estimate.byExpert ?? {}).length;
    return {
      ...{ id: item.id, name: item.name, estimate },
      href: `${itemLink}/${item.id}`,
      mark: String(estimate.rank ?? "–"),
      note: [path, voices === 0 && assessed ? "from data alone" : count(voices, "expert")].filter(Boolean).join(" · "),
    };
  });
  return (
    <Card title="Ranking" hint="Riskiest first. Open an item for each expert's estimate.">
      <EstimateList label="Ranking" entries={entries} outcome={outcome} more={{ total: rows.length, href: allLink }} />
    </Card>
  );
}
