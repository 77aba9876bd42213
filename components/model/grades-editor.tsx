import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod/mini";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/text-field";
import { typedNumber } from "@/components/ui/typed-number";
import { gradeColours } from "@/lib/charts/palette";
import { changeRange } from "@/lib/editing/model";
import { type Scale, scaleSchema } from "@/lib/engine/fuzzy/scale";
import { NameField } from "./live-field";
import { ScaleEditor } from "./scale-editor";
import type { EditorProps } from "./use-model-draft";

const rangeSchema = z
  .object({ min: typedNumber(scaleSchema.shape.min), max: typedNumber(scaleSchema.shape.max) })
  .check(
    z.refine(({ min, max }) => min < max, { path: ["max"], message: "The range must end above where it starts." }),
  );

function RangeForm({ model, edit }: EditorProps): ReactNode {
  const form = useForm({
    resolver: zodResolver(rangeSchema),
    values: { min: String(model.outcome.min), max: String(model.outcome.max) },
  });
  return (
    <form
      className="grid max-w-md grid-cols-[1fr_1fr_auto] items-start gap-2"
      onSubmit={form.handleSubmit(({ min, max }) => edit((present) => changeRange(present, min, max)))}
    >
      <TextField form={form} name="min" label="From" />
      <TextField form={form} name="max" label="To" />
      <Button type="submit" className="mt-6.5">
        Change range
      </Button>
    </form>
  );
}

export function GradesEditor({ model, edit }: EditorProps): ReactNode {
  const { outcome } = model;
  const change = (next: Scale, field?: string): void => edit((present) => ({ ...present, outcome: next }), field);
  return (
    <>
      <Card
        title="Grades"
        hint="Results are beliefs in these grades. Higher is riskier, and the centre of each grade's shape is its value in the risk index."
      >
        <NameField
          label="Name of the outcome"
          className="max-w-sm"
          value={outcome.name}
          onValue={(name) => change({ ...outcome, name }, "outcome.name")}
        />
        <ScaleEditor scale={outcome} noun="grade" colours={gradeColours(outcome)} onChange={change} />
      </Card>
      <Card
        title="Range"
        hint="The grades and all parameters share one range. Changing it stretches every shape and known value to fit."
      >
        <RangeForm model={model} edit={edit} />
      </Card>
    </>
  );
}
