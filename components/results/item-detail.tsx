import type { ReactNode } from "react";
import { ScalePlot } from "@/components/charts/scale-plot";
import { Card } from "@/components/ui/card";
import { percent } from "@/components/ui/wording";
import { shapeOf } from "@/lib/engine/fuzzy/spread";
import { ratingKey } from "@/lib/engine/methods/rating/model";
import { ratingInWords } from "@/lib/engine/notation/words";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import type { ItemRow } from "@/lib/results/item-rows";
import type { StoredResult } from "@/lib/results/queries";
import { EstimateList } from "./estimate-list";
import { strongestBelief } from "./headline";

export function ItemDetail({
  stored: { model, result, experts },
  study,
  row,
}: {
  stored: StoredResult;
  study: Study;
  row: ItemRow;
}): ReactNode {
  const { item, estimate, assessed, path } = row;
  const own = experts.flatMap(({ id, name }) => {
    const theirs = lookUp(estimate.byExpert, id);
    return theirs
      ? [{ id, name, estimate: theirs, note: `Weight ${percent(lookUp(result.experts, id)?.weight ?? 0, 1)}` }]
      : [];
  });
  return (
    <>
      <div className="space-y-1">
        <p className="hint">{path}</p>
        <h2 className="font-semibold text-xl tracking-tight sm:text-2xl">
          {item.name}{" "}
          {assessed ? `ranks ${estimate.rank}: ${strongestBelief(estimate, model.outcome)}.` : "was not assessed."}
        </h2>
        <p className="whitespace-pre-line text-muted">{item.description}</p>
      </div>
      <Card
        title="Each expert's estimate"
        hint="Evidential reasoning strengthens what the experts agree on, so the panel's belief is not their mean."
      >
        <EstimateList
          label="Estimates"
          outcome={model.outcome}
          entries={[{ id: "", name: "The panel", estimate, strong: true }, ...own]}
        />
      </Card>
      {model.parameters.map((scale) => {
        const key = ratingKey(item.id, scale.id);
        const given = lookUp(model.given, key);
        const answers = given
          ? [{ name: "Known from data", answer: given, rationale: undefined }]
          : study.answers
              .filter(({ question }) => question === key)
              .map((answer) => ({ ...answer, name: experts.find(({ id }) => id === answer.expert)?.name }));
        return (
          <Card key={key} title={scale.name}>
            <div className="grid gap-6 lg:grid-cols-2">
              <ScalePlot
                scale={scale}
                shapes={answers.map(({ answer }) => shapeOf(answer, scale)).filter((shape) => shape !== undefined)}
              />
              <dl className="grid grid-cols-[auto_1fr] content-start gap-x-4 gap-y-2 text-sm">
                {answers.map(({ name, answer, rationale }) => (
                  <div key={name} className="col-span-2 grid grid-cols-subgrid">
                    <dt className="max-w-40 font-medium">{name}</dt>
                    <dd className="min-w-0 first-letter:uppercase">
                      {ratingInWords(answer, scale)}
                      {rationale && <p className="whitespace-pre-line text-muted">“{rationale}”</p>}
                    </dd>
                  </div>
                ))}
              </dl>
            </div>
          </Card>
        );
      })}
    </>
  );
}
