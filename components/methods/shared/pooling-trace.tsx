import type { ReactNode } from "react";
import { ChancePlot } from "@/components/charts/chance-plot";
import { Card } from "@/components/ui/card";
import type { Corners } from "@/lib/engine/fuzzy/shape";
import type { CausalModel } from "@/lib/engine/methods/methods";
import type { ResultBase } from "@/lib/engine/methods/shared/result";
import { coreText, supportText } from "@/lib/engine/notation/frequency";
import { scaledInWords } from "@/lib/engine/notation/words";
import type { ChanceQuestion } from "@/lib/engine/questions/questionnaire";
import { shapeOf } from "@/lib/engine/questions/spread";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import { agreedKeys } from "@/lib/methods/shared/agreed";
import { weightInPool } from "@/lib/methods/shared/wording";
import { axisFor, cutsOf } from "@/lib/shared/charts/chance-axis";

interface PoolingProps {
  title: string;
  study: Study<CausalModel>;
  result: ResultBase;
  question: ChanceQuestion;
  pooled: Corners;
}

/** Each expert's answer to one probability, and what they were pooled into. */
export function PoolingTrace({ title, study, result, question, pooled }: PoolingProps): ReactNode {
  const known = lookUp(study.model.given, question.key);
  const answers = new Map(
    study.answers.filter((row) => row.question === question.key).map((row) => [row.expert, row]),
  );
  const contributions = study.experts.flatMap(({ id, name }) => {
    const row = answers.get(id);
    const weight = lookUp(result.experts, id)?.weight;
    return row && weight ? [{ ...row, name, weight }] : [];
  });
  const shapes = contributions
    .map(({ answer }) => shapeOf(answer, question.scale))
    .filter((shape) => shape !== undefined);
  const poolHint =
    shapes.length > 0
      ? "Each corner is the mean of the experts' (dashed), weighted by their weight and how sure they are. Those who gave no number are left out."
      : "Nobody gave it, so it counts as anything from 0 to 1.";
  const source = agreedKeys(result).has(question.key) ? "Agreed by the panel" : "Known from data";
  const hint = known ? `${source}: ${scaledInWords(known, question)}.` : poolHint;
  return (
    <Card title={title} hint={hint}>
      <div className="grid grid-cols-1 gap-x-8 gap-y-4 lg:grid-cols-2">
        <ChancePlot
          label="The answers and their pool"
          axis={axisFor([...pooled, ...shapes.flat()])}
          shapes={[
            ...shapes.map((shape) => ({ cuts: cutsOf(shape), faint: true })),
            { cuts: cutsOf(pooled) },
          ]}
        />
        <ul className="space-y-2 text-sm">
          {contributions.map(({ expert, name, weight, answer, rationale }) => (
            <li key={expert}>
              <span className="font-medium">{name}</span> ({weightInPool(answer, weight)}):{" "}
              {scaledInWords(answer, question)}
              {rationale && (
                <span className="block whitespace-pre-line text-muted">“{rationale}”</span>
              )}
            </li>
          ))}
          <li className="font-semibold">
            Used: most likely {coreText(pooled)}, in a range of {supportText(pooled)}
          </li>
        </ul>
      </div>
    </Card>
  );
}
