import type { ReactNode } from "react";
import { ChancePlot } from "@/components/charts/chance-plot";
import { PoolingTrace } from "@/components/methods/shared/pooling-trace";
import { Card, Scroller } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { TextLink } from "@/components/ui/text-link";
import { byId } from "@/lib/engine/core/vector";
import { centroid } from "@/lib/engine/fuzzy/shape";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { treeQuestionnaire } from "@/lib/engine/methods/fault-tree/questionnaire";
import { bandOf, severityScores } from "@/lib/engine/methods/fault-tree/risk";
import type { Risk } from "@/lib/engine/methods/fault-tree/risk-model";
import { chanceText, coreText, supportText } from "@/lib/engine/notation/frequency";
import { assemblePanel } from "@/lib/engine/panel/panel";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import {
  type EventRow,
  eventRows,
  type GateRow,
  gateRows,
} from "@/lib/methods/fault-tree/results/rows";
import { gateText, MEASURES, membershipsText } from "@/lib/methods/fault-tree/results/wording";
import { measureOf } from "@/lib/methods/measure";
import { agreedKeys } from "@/lib/methods/shared/agreed";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { figure, periodText } from "@/lib/methods/shared/wording";
import { axisFor } from "@/lib/shared/charts/chance-axis";

interface TreeTraceProps {
  stored: StoredResult<TreeModel>;
  study: Study<TreeModel>;
}

function GateTrace({ stored, gate }: TreeTraceProps & { gate: GateRow }): ReactNode {
  const parts = new Map([...gateRows(stored), ...eventRows(stored)].map((part) => [part.id, part]));
  const inputs = gate.inputs.flatMap((id) => parts.get(id) ?? []);
  return (
    <>
      <Card
        title={`1. Its inputs: ${gateText(gate)}`}
        hint="An event that lies below several inputs counts once, so the gate's figure need not follow from these alone."
      >
        <Figures
          headings={["Input", "Most likely", "Whole range"]}
          rows={inputs.map(({ id, name, probability }) => [
            <TextLink key={id} href={`${stored.link}/${id}`}>
              {name}
            </TextLink>,
            coreText(probability),
            supportText(probability),
          ])}
        />
      </Card>
      <Card
        title="2. Its α-cuts"
        hint="At each height α, the gate is computed with every event at the low end of its own cut, and again at the high end."
      >
        <div className="grid grid-cols-1 items-center gap-x-8 gap-y-4 lg:grid-cols-[2fr_1fr]">
          <ChancePlot
            label={`The fuzzy probability of ${gate.name}`}
            axis={axisFor(gate.probability)}
            shapes={[gate]}
          />
          <Figures
            headings={["α", "Low", "High"]}
            rows={gate.cuts
              .map(([low, high], step): [string, string, string] => [
                (step / (gate.cuts.length - 1)).toFixed(1),
                low.toPrecision(5),
                high.toPrecision(5),
              ])
              .reverse()}
          />
        </div>
      </Card>
    </>
  );
}

function RiskTrace({
  stored,
  study,
  event,
  risk,
}: TreeTraceProps & { event: EventRow; risk: Risk }): ReactNode {
  const panel = assemblePanel(study);
  const judgements = severityScores(study.model, risk, event.id, panel).filter(
    ({ expert = -1 }) => lookUp(stored.result.experts, panel[expert]?.id ?? "")?.weight !== 0,
  );
  const band = bandOf(risk, event.probability);
  const { severity, memberships, index = null, rank } = event.risk ?? {};
  return (
    <Card title="3. Its risk">
      <p>
        Its probability has its centre at {chanceText(centroid(event.probability))}, in the band{" "}
        {band.name}, which counts as {membershipsText(risk.bands, band.memberships)}.
      </p>
      {judgements.length > 0 && (
        <Scroller label="Severity ratings">
          <Figures
            headings={["Rated by", "Worst rating", "Total", "Counts as"]}
            rows={judgements.map(({ expert = -1, worst, total, memberships: own }) => [
              panel[expert]?.name ??
                (agreedKeys(stored.result).size > 0 ? "Agreed or known" : "Data"),
              risk.ratings[worst - 1]?.name,
              total,
              own ? membershipsText(risk.ratings, byId(risk.ratings, own)) : "No rule",
            ])}
          />
        </Scroller>
      )}
      <p>
        {index === null
          ? "Nobody rated its severity in every kind of harm, so it has no risk index."
          : `Weighted, its severity is ${membershipsText(risk.ratings, severity)}. Each cell of the matrix fires with the lesser of its band and its severity, and each level keeps its strongest cell: ${membershipsText(risk.levels, memberships)}. The mean of the levels' values by those weights is ${measureOf(stored.model).format(index)}, rank ${rank}.`}
      </p>
    </Card>
  );
}

function EventTrace(props: TreeTraceProps & { event: EventRow }): ReactNode {
  const { stored, study, event } = props;
  const question = treeQuestionnaire({ ...study.model, given: undefined }).find(
    ({ item }) => item === event.id,
  )?.questions[0];
  return (
    <>
      {question?.kind === "chance" && (
        <PoolingTrace
          title="1. Its probability"
          study={study}
          result={stored.result}
          question={question}
          pooled={event.probability}
        />
      )}
      <Card title="2. Its importance">
        <Figures
          headings={["Measure", "Value"]}
          rows={MEASURES.map(({ field, name, definition }) => [
            <p key={field}>
              {name} <span className="block font-normal text-muted">{definition}</span>
            </p>,
            figure(event[field]),
          ])}
        />
      </Card>
      {stored.model.risk && <RiskTrace {...props} risk={stored.model.risk} />}
    </>
  );
}

export function TreeTrace({ id, ...props }: TreeTraceProps & { id: string }): ReactNode {
  const { stored } = props;
  const part = [...gateRows(stored), ...eventRows(stored)].find((row) => row.id === id);
  return (
    part && (
      <>
        <div className="space-y-1">
          <h2 className="lead">
            {part.name}: most likely {coreText(part.probability)} {periodText(stored.model)}, in a
            range of {supportText(part.probability)}.
          </h2>
          <p className="whitespace-pre-line text-muted">{part.description}</p>
        </div>
        {"cuts" in part ? (
          <GateTrace {...props} gate={part} />
        ) : (
          <EventTrace {...props} event={part} />
        )}
      </>
    )
  );
}
