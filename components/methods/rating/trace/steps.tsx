import type { ReactNode } from "react";
import { ScalePlot } from "@/components/charts/scale-plot";
import { agreedInUse } from "@/lib/engine/agreed/agreed-value";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { PARAMETER_GROUP, type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import type { RatingResult } from "@/lib/engine/methods/rating/result";
import { ratingInWords } from "@/lib/engine/notation/words";
import type { Answer } from "@/lib/engine/questions/answer";
import { shapeOf, spread } from "@/lib/engine/questions/spread";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp, type Named } from "@/lib/engine/validation/fields";

// What the traces of the rating methods share.

/** From the address: whose answers to follow, and the parameters of the response surface. */
export interface TraceView {
  expert?: string;
  across?: string;
  up?: string;
}

export interface MethodTraceProps {
  study: Study<RatingModel>;
  result: RatingResult;
  item: string;
  view: TraceView;
}

export interface ExpertTraceProps extends MethodTraceProps {
  /** Absent where the item is estimated from data alone. */
  expert: Named | undefined;
  picker: ReactNode;
}

interface AnswerBehind {
  scale: Scale;
  answer?: Answer;
  rationale?: string;
  /** Where the value comes from, if not from the expert. */
  source?: string;
}

/** In words. Undefined where each expert's own answer counts. */
export function fixedSource(study: Study<RatingModel>, key: string): string | undefined {
  if (agreedInUse(study).some(({ question }) => question === key)) return "agreed by the panel";
  return lookUp(study.model.given, key) && "known from data";
}

export function answersBehind(
  study: Study<RatingModel>,
  item: string,
  expert: Named | undefined,
): AnswerBehind[] {
  const { model, answers } = study;
  return model.parameters.map((scale) => {
    const key = ratingKey(item, scale.id);
    const given = lookUp(model.given, key);
    const { answer = given, rationale } =
      answers.find((row) => row.expert === expert?.id && row.question === key) ?? {};
    return { scale, answer, rationale, source: fixedSource(study, key) };
  });
}

export function parameterWeightsIn(
  { model }: Study<RatingModel>,
  { groups }: RatingResult,
): number[] {
  return model.parameters.map(
    ({ id }) => lookUp(lookUp(groups, PARAMETER_GROUP)?.weights, id) ?? 0,
  );
}

export function ParameterStep({
  scale,
  said,
  plot,
  children,
}: {
  scale: Scale;
  said: ReactNode;
  plot: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label={scale.name}
      className="grid grid-cols-1 gap-x-8 gap-y-3 border-t pt-4 lg:grid-cols-2"
    >
      <div className="space-y-3">
        <h3>
          <span className="font-semibold">{scale.name}</span>
          {said}
        </h3>
        {plot}
      </div>
      <div className="space-y-2">{children}</div>
    </section>
  );
}

/** One answer, drawn on its scale, beside what the method makes of it. */
export function AnswerStep({
  scale,
  answer,
  rationale,
  source,
  children,
}: AnswerBehind & { children: ReactNode }): ReactNode {
  const shape = shapeOf(answer, scale);
  const words =
    answer && answer.form !== "abstain"
      ? ratingInWords(answer, scale)
      : "no answer, which counts as not knowing";
  const plot = (
    <>
      {rationale && <p className="hint whitespace-pre-line">“{rationale}”</p>}
      <ScalePlot scale={scale} beliefs={spread(answer, scale)} shapes={shape ? [shape] : []} />
    </>
  );
  return (
    <ParameterStep scale={scale} said={`${source ? ` (${source})` : ""}: ${words}`} plot={plot}>
      {children}
    </ParameterStep>
  );
}
