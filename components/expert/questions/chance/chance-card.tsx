import { type ReactNode, useMemo, useState } from "react";
import { ChancePlot } from "@/components/charts/chance-plot";
import { PointFields } from "@/components/expert/questions/shared/point-fields";
import { ScaleCard } from "@/components/expert/questions/shared/scale-card";
import { ShapeHandles } from "@/components/expert/questions/shared/shape-handles";
import { useAnswerForm } from "@/components/expert/questions/shared/use-answer-form";
import { useFormChoice } from "@/components/expert/questions/shared/use-form-choice";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/select-field";
import {
  type ChanceFields,
  chanceFields,
  chanceFormSchema,
  chanceSlots,
  chancesIn,
  changeChanceForm,
  withUnit,
  writeField,
} from "@/lib/client/answer-forms/chance/chance-form";
import { fromPlaces, PLACES, toPlaces } from "@/lib/client/answer-forms/chance/chance-handles";
import { tapScale } from "@/lib/client/answer-forms/shared/handles";
import { ratingFieldsInWords } from "@/lib/client/answer-forms/shared/scale-form";
import { rangeOver, supportOf, wordsSpanned } from "@/lib/client/answer-forms/shared/word-span";
import type { Term } from "@/lib/engine/fuzzy/scale";
import {
  asFrequency,
  chanceText,
  inHours,
  spanText,
  TIME_UNITS,
} from "@/lib/engine/notation/frequency";
import { scaledInWords } from "@/lib/engine/notation/words";
import { SHAPE_FORMS } from "@/lib/engine/questions/answer";
import type { ChanceQuestion } from "@/lib/engine/questions/questionnaire";
import { shapeOf } from "@/lib/engine/questions/spread";
import { askingAxis, cutsOf } from "@/lib/shared/charts/chance-axis";

const UNITS = [
  { id: "", name: "A probability" },
  ...TIME_UNITS.toReversed().map((id) => ({ id, name: `Mean time between failures, in ${id}s` })),
];

/** The usual form first. Words are too coarse for the rare events of a logarithmic axis. */
const FORMS_BY_AXIS = {
  linear: ["term", ...SHAPE_FORMS],
  log: ["triangle", "interval", "value", "trapezoid", "term"],
} as const;

const placeOf = (term: Term): string => spanText(...supportOf(term));

function stillNeeded({ form, corners }: ChanceFields): string {
  if (form === "term") return "Choose a word.";
  return corners.some(Boolean)
    ? "Not an answer yet: finish the numbers above."
    : `Tap the scale, or type the ${form === "value" ? "number" : "numbers"}.`;
}

export function ChanceCard({
  question,
  children,
  ...binding
}: AnswerBinding & { question: ChanceQuestion; children?: ReactNode }): ReactNode {
  const { scale, period } = question;
  const answerForm = useAnswerForm<ChanceFields>({
    ...binding,
    schema: useMemo(() => chanceFormSchema(question), [question]),
    fieldsOf: (entry) => chanceFields(entry, question),
    inWords: (typed) =>
      `${ratingFieldsInWords(typed, scale)}${typed.unit && ` (${typed.unit}s between failures)`}`,
  });
  const [kind, setKind] = useState(question.axis);
  const axis = askingAxis(kind);
  const saved = binding.entry?.answer ?? null;
  const settled = binding.draft ? null : saved;
  const covered = wordsSpanned(settled, scale, supportOf);
  const choice = useFormChoice({
    kind: question.kind,
    forms: FORMS_BY_AXIS[question.axis],
    answerForm,
    spansWords: covered.length > 0,
    carry: (form) => changeChanceForm(answerForm.fields, form, question),
  });
  const fields = { ...answerForm.fields, form: choice.shown };
  const { unit } = fields;
  const drawn = shapeOf(settled, scale);
  const chances = chancesIn(fields, question);
  const places = toPlaces(fields, question, axis);
  const moveTo = (moved: string[]): void =>
    choice.update({ corners: fromPlaces(moved, fields, question, axis) });
  const cornersOver = (terms: Term[]): string[] => {
    const [from, to] = rangeOver(terms, supportOf);
    return [writeField(from, unit, question), "", "", writeField(to, unit, question)];
  };

  return (
    <ScaleCard
      isRoomy
      title={scale.description ?? scale.name}
      scale={scale}
      answerForm={answerForm}
      choice={choice}
      words={saved ? scaledInWords(saved, question) : undefined}
      unfinished={binding.draft && stillNeeded(fields)}
      covered={covered}
      meaningOf={(term) => term.description ?? ""}
      placeOf={placeOf}
      cornersOver={cornersOver}
      sureHint="Below 100%, your answer counts for less beside the others'."
      notes={children}
    >
      <div>
        <ChancePlot
          label="Your answer, drawn"
          axis={axis}
          shapes={drawn ? [{ cuts: cutsOf(drawn) }] : []}
        >
          <ShapeHandles
            scale={PLACES}
            fields={places}
            textAt={(corner) => chanceText(chances[corner] ?? 0)}
            onMove={moveTo}
            onTap={(place) => moveTo(tapScale(places, place, PLACES))}
          />
        </ChancePlot>
        <Button
          look="quiet"
          className="-mb-2 -ml-2.5 px-2.5!"
          onClick={() => setKind(axis.isLog ? "linear" : "log")}
        >
          {axis.isLog ? "Show an even scale (linear)" : "Zoom in on rare events (logarithmic)"}
        </Button>
      </div>
      {inHours(period) && (
        <SelectField
          label="Give it as"
          options={UNITS}
          value={unit}
          onChange={(next) =>
            answerForm.update(withUnit(answerForm.fields, next as ChanceFields["unit"], question))
          }
        />
      )}
      <PointFields
        onSettled={answerForm.endTyping}
        slots={unit ? chanceSlots(fields).toReversed() : chanceSlots(fields)}
        texts={fields.corners}
        signed={!unit}
        noteAt={(corner) => {
          const chance = chances[corner];
          return chance === undefined ? "" : asFrequency(chance, period);
        }}
        errorAt={(corner) => answerForm.errorAt("corners", corner)}
        onChange={(corners) => choice.type({ corners })}
      />
      {!unit && <p className="hint">Write 0.002, 0.2%, 2e-3 or 1 in 500.</p>}
    </ScaleCard>
  );
}
