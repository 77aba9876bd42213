import type { ReactNode } from "react";
import { AxisLabels, ChanceBar, ChancePlot } from "@/components/charts/chance-plot";
import { AddControlLink } from "@/components/methods/shared/add-control-link";
import { ControlLines } from "@/components/methods/shared/control-lines";
import { Card, Scroller } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { Badge } from "@/components/ui/notice";
import { ShowAll, TextLink } from "@/components/ui/text-link";
import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { coreText, supportText } from "@/lib/engine/notation/frequency";
import { appraisalOf } from "@/lib/methods/appraisal";
import type { QueryRow } from "@/lib/methods/network/results/rows";
import { inputRows, queryRows } from "@/lib/methods/network/results/rows";
import { exactnessText, RANGES_EXPLAINED } from "@/lib/methods/network/results/wording";
import { controlsByPart } from "@/lib/methods/shared/appraisal/view";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { nameIn } from "@/lib/methods/shared/wording";
import { axisFor, cutsOf } from "@/lib/shared/charts/chance-axis";

type Stored = StoredResult<NetworkModel>;

const RANGE = "grid grid-cols-1 items-center gap-x-4 sm:grid-cols-[15rem_1fr]";

export function Queries({ stored }: { stored: Stored }): ReactNode {
  const rows = queryRows(stored);
  if (rows.length === 0) return null;
  const axis = axisFor(
    rows.flatMap(({ tight, arithmetic }) => [...(tight ?? []), ...(arithmetic ?? [])]),
  );
  return (
    <Card title="Queries" hint={RANGES_EXPLAINED}>
      <ol aria-label="Queries" className="divide-y">
        {rows.map((row) => (
          <li key={row.id} aria-label={row.name} className="space-y-1.5 py-3 text-sm first:pt-0">
            <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-base">
              <TextLink href={`${stored.link}/${row.id}`}>{row.name}</TextLink>
              {row.tight && (
                <span>
                  most likely <b className="font-semibold">{coreText(row.tight)}</b>
                </span>
              )}
              {row.tight && (
                <Badge tone={row.exact ? "good" : "warn"}>
                  {row.exact ? "Proven exact" : "Safe range"}
                </Badge>
              )}
            </p>
            {row.tight && row.arithmetic && (
              <div className="space-y-1 pr-4">
                <p className={`${RANGE} font-medium`}>
                  Tight: {supportText(row.tight)} <ChanceBar axis={axis} corners={row.tight} />
                </p>
                <p className={`${RANGE} text-muted`}>
                  Paper's: {supportText(row.arithmetic)}{" "}
                  <ChanceBar faint axis={axis} corners={row.arithmetic} />
                </p>
              </div>
            )}
            {(!row.exact || row.message) && <p className="text-muted">{exactnessText(row)}</p>}
          </li>
        ))}
      </ol>
      <div className="px-4 sm:pl-64 max-sm:pl-0">
        <AxisLabels axis={axis} />
      </div>
    </Card>
  );
}

/** What each control would do, under the node that it affects. */
export function NodeControls({ stored }: { stored: Stored }): ReactNode {
  const byNode = [...controlsByPart(appraisalOf(stored))];
  if (byNode.length === 0) return null;
  return (
    <Card title="With controls">
      <dl className="space-y-3 text-sm">
        {byNode.map(([node, controls]) => (
          <div key={node}>
            <dt className="font-medium">{nameIn(stored.model.nodes, node)}</dt>
            <dd>
              <ControlLines controls={controls} />
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

const SOURCE_NAMES = { data: "Data", agreed: "Agreed", panel: "Panel" };

export function Inputs({ stored, maxRows }: { stored: Stored; maxRows: number }): ReactNode {
  const rows = inputRows(stored);
  return (
    <Card
      title="Inputs"
      hint="Every probability as it was used: the panel's pooled answer, or a known value. Open one to see who said what."
    >
      <Scroller label="The network's probabilities">
        <Figures
          headings={["Node", "Most likely", "Whole range", "Source"]}
          rows={rows.slice(0, maxRows).map(({ node, question, probability, source }, position) => [
            <div key="name" className="min-w-40">
              <TextLink href={`${stored.link}/${node.id}?node`}>{node.name}</TextLink>
              <span className="block font-normal text-muted text-xs">
                {question.scale.description}
              </span>
              {rows[position - 1]?.node !== node && (
                <AddControlLink item={{ id: node.id, name: node.name }} />
              )}
            </div>,
            coreText(probability),
            supportText(probability),
            SOURCE_NAMES[source],
          ])}
        />
      </Scroller>
      <ShowAll shown={maxRows} total={rows.length} />
    </Card>
  );
}

export function QueryTrace({ row }: { row: QueryRow }): ReactNode {
  const { name, tight, arithmetic } = row;
  return (
    <>
      <h2 className="lead">
        {name}:{" "}
        {tight
          ? `most likely ${coreText(tight)}, in a range of ${supportText(tight)}.`
          : row.message}
      </h2>
      {tight && arithmetic && (
        <Card
          title="Its range"
          hint={`${exactnessText(row)} The dashed outline is the source paper's arithmetic, ${supportText(arithmetic)}. The corners are computed, and joined by straight lines.`}
        >
          <ChancePlot
            label="The tight range inside the paper's"
            axis={axisFor([...tight, ...arithmetic])}
            shapes={[{ cuts: cutsOf(arithmetic), faint: true }, { cuts: cutsOf(tight) }]}
          />
        </Card>
      )}
    </>
  );
}
