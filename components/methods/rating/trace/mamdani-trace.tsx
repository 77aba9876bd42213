import type { ReactNode } from "react";
import { ScalePlot } from "@/components/charts/scale-plot";
import { Card } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { at } from "@/lib/engine/core/vector";
import { match, toCorners } from "@/lib/engine/fuzzy/shape";
import { mamdaniEngine } from "@/lib/engine/methods/rating/mamdani/infer";
import { ratingKey } from "@/lib/engine/methods/rating/model";
import type { ItemResult } from "@/lib/engine/methods/rating/result";
import { RuleBase } from "@/lib/engine/methods/rating/rules/rule-base";
import { writeRatingCell } from "@/lib/engine/notation/rating-cell";
import { lookUp } from "@/lib/engine/validation/fields";
import { weightInPool } from "@/lib/methods/shared/wording";
import { indexText } from "@/lib/shared/text";
import { CentroidPlot } from "./centroid-plot";
import { FiredRules } from "./fired-rules";
import { ResponseSurface } from "./response-surface";
import { fixedSource, type MethodTraceProps, ParameterStep } from "./steps";

export function MamdaniTrace({
  study,
  result,
  item,
  estimate,
  view,
}: MethodTraceProps & { estimate: ItemResult }): ReactNode {
  const { model, answers, experts } = study;
  const { outcome } = model;
  const base = new RuleBase(model);
  const inputs = model.parameters.map(({ id }) => lookUp(estimate.inputs, id) ?? null);
  const { fired, touches, strengths, score, memberships } = mamdaniEngine(base)(inputs);
  const counted = experts.filter(({ id }) => lookUp(result.experts, id)?.weight);

  const steps = model.parameters.map((scale, position) => {
    const key = ratingKey(item, scale.id);
    const input = inputs[position];
    const own = new Map(
      answers
        .filter(({ question }) => question === key)
        .map(({ expert, answer }) => [expert, answer]),
    );
    const points = [...new Set(input?.map((point) => Number(point.toPrecision(4))))];
    const matches = scale.terms.map(({ shape }) => (input ? match(input, toCorners(shape)) : 0));
    const source = fixedSource(study, key) ?? "pooled";
    return (
      <ParameterStep
        key={scale.id}
        scale={scale}
        said={input ? `, ${source}: ${points.join(", ")}` : ": there is no value"}
        plot={<ScalePlot scale={scale} beliefs={matches} shapes={input ? [input] : []} />}
      >
        {own.size > 0 && (
          <Figures
            headings={["Expert", "Answer", "Weight"]}
            rows={counted
              .filter(({ id }) => own.has(id))
              .map(({ id, name }) => [
                name,
                writeRatingCell(own.get(id), scale),
                weightInPool(own.get(id), lookUp(result.experts, id)?.weight ?? 0),
              ])}
          />
        )}
        {input && (
          <Figures
            headings={["Term", "Match"]}
            rows={scale.terms.flatMap(({ name }, term) =>
              at(matches, term) > 0 ? [[name, at(matches, term).toFixed(3)]] : [],
            )}
          />
        )}
      </ParameterStep>
    );
  });
  return (
    <>
      <Card
        title="1. From the answers to one input each"
        hint="Each corner of the pooled shape is the mean of the experts' corners, by weight and confidence. That shape is matched to the scale's terms."
      >
        {steps}
      </Card>
      <Card
        title="2. The rules that fired"
        hint="A rule's strength is the least match of its terms."
      >
        <FiredRules
          base={base}
          fired={fired}
          touches={touches}
          effect="They are left out of the score."
        />
      </Card>
      {score !== undefined && (
        <Card
          title={`3. The score is the centroid, ${indexText(score, outcome)}`}
          hint="Each grade is clipped at the strength of its strongest rule. The score is the centre of the area that they cover together, and its memberships, scaled to add up to 1, are the beliefs."
        >
          <div className="grid grid-cols-1 items-center gap-x-8 gap-y-3 lg:grid-cols-2">
            <CentroidPlot outcome={outcome} strengths={strengths} score={score} />
            <Figures
              headings={["Grade", "Clipped at", "The score's membership"]}
              rows={outcome.terms.map(({ name }, grade) => [
                name,
                at(strengths, grade).toFixed(3),
                at(memberships, grade).toFixed(3),
              ])}
            />
          </div>
        </Card>
      )}
      <ResponseSurface
        model={model}
        weights={[]}
        held={inputs.map((input) =>
          input ? { form: "trapezoid", points: [...input] } : undefined,
        )}
        whose="this item's input"
        view={view}
      />
    </>
  );
}
