import { type ReactNode, useMemo, useState } from "react";
import { ChancePlot } from "@/components/charts/chance-plot";
import { PointFields } from "@/components/expert/questions/shared/point-fields";
import { ScaleCard } from "@/components/expert/questions/shared/scale-card";
import { ShapeHandles } from "@/components/expert/questions/shared/shape-handles";
import { stillNeeded } from "@/components/expert/questions/shared/still-needed";
import { useAnswerForm } from "@/components/expert/questions/shared/use-answer-form";
import { useFormChoice } from "@/components/expert/questions/shared/use-form-choice";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/select-field";
import { useTranslator } from "@/components/ui/translator";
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
} from "@/lib/engine/localised/frequency";
import { scaledInWords } from "@/lib/engine/localised/words";
import { SHAPE_FORMS } from "@/lib/engine/questions/answer";
import type { ChanceQuestion } from "@/lib/engine/questions/questionnaire";
import { shapeOf } from "@/lib/engine/questions/spread";
import { askingAxis, cutsOf } from "@/lib/shared/charts/chance-axis";

const UNITS = ["", ...TIME_UNITS.toReversed()];

/** The usual form first. Words are too coarse for the rare events of a logarithmic axis. */
const FORMS_BY_AXIS = {
  linear: ["term", ...SHAPE_FORMS],
  log: ["triangle", "interval", "value", "trapezoid", "term"],
} as const;

export function ChanceCard({
  question,
  children,
  ...binding
}: AnswerBinding & { question: ChanceQuestion; children?: ReactNode }): ReactNode {
  const t = useTranslator();
  const { scale, period } = question;
  const answerForm = useAnswerForm<ChanceFields>({
    ...binding,
    schema: useMemo(() => chanceFormSchema(question, t), [question, t]),
    fieldsOf: (entry) => chanceFields(entry, question, t),
    inWords: (typed) =>
      `${ratingFieldsInWords(typed, scale, t)}${typed.unit && ` (${t("answering.unit", { unit: typed.unit })})`}`,
  });
  const [kind, setKind] = useState(question.axis);
  const plainAxis = askingAxis(kind);
  const ticks = plainAxis.ticks.map(({ place, label }) => ({ place, label: t.number(label) }));
  const axis = { ...plainAxis, ticks };
  const saved = binding.entry?.answer ?? null;
  const settled = binding.draft ? null : saved;
  const covered = wordsSpanned(settled, scale, supportOf);
  const choice = useFormChoice({
    kind: question.kind,
    forms: FORMS_BY_AXIS[question.axis],
    answerForm,
    spansWords: covered.length > 0,
    carry: (form) => changeChanceForm(answerForm.fields, form, question, t),
  });
  const fields = { ...answerForm.fields, form: choice.shown };
  const { unit } = fields;
  const drawn = shapeOf(settled, scale);
  const chances = chancesIn(fields, question, t);
  const places = toPlaces(fields, question, axis, t);
  const moveTo = (moved: string[]): void =>
    choice.update({ corners: fromPlaces(moved, fields, question, axis, t) });
  const cornersOver = (terms: Term[]): string[] => {
    const [from, to] = rangeOver(terms, supportOf);
    return [writeField(from, unit, question, t), "", "", writeField(to, unit, question, t)];
  };

  return (
    <ScaleCard
      isRoomy
      title={scale.description ?? scale.name}
      scale={scale}
      answerForm={answerForm}
      choice={choice}
      words={saved ? scaledInWords(saved, question, t) : undefined}
      unfinished={binding.draft && stillNeeded(fields, binding.draft, t)}
      covered={covered}
      meaningOf={(term) => term.description ?? ""}
      placeOf={(term) => spanText(...supportOf(term), t)}
      cornersOver={cornersOver}
      sureHint={t("answering.chanceSureHint")}
      notes={children}
    >
      <div>
        <ChancePlot
          label={t("answering.drawn")}
          axis={axis}
          shapes={drawn ? [{ cuts: cutsOf(drawn) }] : []}
        >
          <ShapeHandles
            scale={PLACES}
            fields={places}
            textAt={(corner) => chanceText(chances[corner] ?? 0, t)}
            onMove={moveTo}
            onTap={(place) => moveTo(tapScale(places, place, PLACES, t))}
          />
        </ChancePlot>
        <Button
          look="quiet"
          className="-mb-2 -ml-2.5 px-2.5!"
          onClick={() => setKind(axis.isLog ? "linear" : "log")}
        >
          {axis.isLog ? t("answering.showLinear") : t("answering.showLog")}
        </Button>
      </div>
      {inHours(period) && (
        <SelectField
          label={t("answering.giveAs")}
          options={UNITS.map((id) => ({ id, name: t("answering.unit", { unit: id }) }))}
          value={unit}
          onChange={(next) =>
            answerForm.update(
              withUnit(answerForm.fields, next as ChanceFields["unit"], question, t),
            )
          }
        />
      )}
      <PointFields
        onSettled={answerForm.endTyping}
        slots={unit ? chanceSlots(fields, t).toReversed() : chanceSlots(fields, t)}
        texts={fields.corners}
        signed={!unit}
        noteAt={(corner) => {
          const chance = chances[corner];
          return chance === undefined ? "" : asFrequency(chance, period, t);
        }}
        errorAt={(corner) => answerForm.errorAt("corners", corner)}
        onChange={(corners) => choice.type({ corners })}
      />
      {!unit && <p className="hint">{t("answering.chanceHint")}</p>}
    </ScaleCard>
  );
}
