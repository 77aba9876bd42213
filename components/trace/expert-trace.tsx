import type { ReactNode } from "react";
import { BeliefBar } from "@/components/charts/belief-bar";
import { ScalePlot } from "@/components/charts/scale-plot";
import { EstimateList } from "@/components/results/estimate-list";
import { Card, Scroller } from "@/components/ui/card";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { shapeOf } from "@/lib/engine/fuzzy/spread";
import { type ParameterTrace, traceLinks } from "@/lib/engine/methods/belief-links/trace";
import type { Result } from "@/lib/engine/methods/methods";
import { PARAMETER_GROUP, ratingKey } from "@/lib/engine/methods/rating/model";
import { ratingInWords } from "@/lib/engine/notation/words";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { at, sum } from "@/lib/engine/vector";
import { percent } from "@/lib/wording/text";
import { IndexSum } from "./index-sum";

function LinkTable({
  step: { scale, matches, spread, links, beliefs },
  outcome,
}: {
  step: ParameterTrace;
  outcome: Scale;
}): ReactNode {
  const cells = (values: readonly number[], decimals: number): ReactNode =>
    outcome.terms.map(({ id }, grade) => <td key={id}>{at(values, grade).toFixed(decimals)}</td>);
  return (
    <Scroller label={`${scale.name}: matches and links`}>
      <table className="figures [&_td]:text-right [&_thead_th+th]:text-right [&_:is(th,td)]:py-1.5">
        <thead>
          <tr>
            <th>Term</th>
            <th>Match</th>
            <th>Share</th>
            {outcome.terms.map(({ id, name }) => (
              <th key={id}>Link to {name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {scale.terms.map(
            ({ id, name }, term) =>
              at(spread, term) > 0 && (
                <tr key={id}>
                  <th scope="row">{name}</th>
                  <td>{matches?.[term]?.toFixed(3) ?? "–"}</td>
                  <td>{at(spread, term).toFixed(3)}</td>
                  {cells(at(links, term), 3)}
                </tr>
              ),
          )}
          <tr className="font-semibold">
            <th scope="row">Belief</th>
            <td />
            <td>{sum(spread).toFixed(3)}</td>
            {cells(beliefs, 4)}
          </tr>
        </tbody>
      </table>
    </Scroller>
  );
}

interface ExpertTraceProps {
  study: Study;
  result: Result;
  item: string;
  /** Absent where the item is estimated from data alone. */
  expert: Named | undefined;
  picker: ReactNode;
}

/** One expert's way from answers to an estimate. It is worked out afresh from the result's study file. */
export function ExpertTrace({ study: { model, answers }, result, item, expert, picker }: ExpertTraceProps): ReactNode {
  const { outcome } = model;
  const rows = model.parameters.map(({ id }) => {
    const key = ratingKey(item, id);
    const given = lookUp(model.given, key);
    return given
      ? { answer: given, fromData: true }
      : answers.find((row) => row.expert === expert?.id && row.question === key);
  });
  const weights = model.parameters.map(({ id }) => lookUp(lookUp(result.groups, PARAMETER_GROUP)?.weights, id) ?? 0);
  const trace = traceLinks(
    model,
    rows.map((row) => row?.answer),
    weights,
  );
  const whose = expert?.name ?? "The data";
  const parts = trace.parameters.map(({ scale, weight, estimate }) => ({
    id: scale.id,
    name: scale.name,
    estimate,
    note: `Weight ${percent(weight, 1)}`,
  }));

  return (
    <>
      <Card
        title="1. From each answer to beliefs"
        hint="The answer is matched to the scale's terms, and the matches become shares. Each term passes its share on to the grades that it overlaps."
      >
        {picker}
        {trace.parameters.map((step, position) => {
          const row = rows[position];
          const shape = shapeOf(step.answer, step.scale);
          return (
            <section
              key={step.scale.id}
              aria-label={step.scale.name}
              className="grid grid-cols-1 gap-x-8 gap-y-3 border-t pt-4 lg:grid-cols-2"
            >
              <div className="space-y-3">
                <h3>
                  <span className="font-semibold">{step.scale.name}</span>
                  {row && "fromData" in row && " (known from data)"}:{" "}
                  {step.answer && step.answer.form !== "abstain"
                    ? ratingInWords(step.answer, step.scale)
                    : "no answer, which counts as not knowing"}
                </h3>
                {row && "rationale" in row && row.rationale && (
                  <p className="hint whitespace-pre-line">“{row.rationale}”</p>
                )}
                <ScalePlot scale={step.scale} beliefs={step.spread} shapes={shape ? [shape] : []} />
              </div>
              <div className="space-y-2">
                <LinkTable step={step} outcome={outcome} />
                <BeliefBar estimate={step.estimate} outcome={outcome} />
              </div>
            </section>
          );
        })}
      </Card>
      <Card
        title={`2. ${whose}'s estimate`}
        hint="Evidential reasoning combines the parameters by their weights. It strengthens what they agree on, so it is not their mean."
      >
        <EstimateList
          label="From parameters to estimate"
          outcome={outcome}
          entries={[...parts, { id: "", name: whose, estimate: trace.estimate, strong: true }]}
        />
        <IndexSum estimate={trace.estimate} outcome={outcome} />
      </Card>
    </>
  );
}
