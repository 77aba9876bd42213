import { type ReactNode, useMemo } from "react";
import { ScalePlot } from "@/components/charts/scale-plot";
import { PointFields } from "@/components/expert/questions/shared/point-fields";
import { ScaleCard } from "@/components/expert/questions/shared/scale-card";
import { ShapeHandles } from "@/components/expert/questions/shared/shape-handles";
import { stillNeeded } from "@/components/expert/questions/shared/still-needed";
import { ShareFields } from "@/components/expert/questions/shared/term-fields";
import { useAnswerForm } from "@/components/expert/questions/shared/use-answer-form";
import { useFormChoice } from "@/components/expert/questions/shared/use-form-choice";
import type { AnswerBinding } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import { ratingFormSchema } from "@/lib/client/answer-forms/rating/rating-form";
import { tapScale } from "@/lib/client/answer-forms/shared/handles";
import {
  changeForm,
  isShapeForm,
  type RatingFields,
  ratingFields,
  ratingFieldsInWords,
  slotsOf,
} from "@/lib/client/answer-forms/shared/scale-form";
import { coreOf, rangeOver, wordsSpanned } from "@/lib/client/answer-forms/shared/word-span";
import type { Term } from "@/lib/engine/fuzzy/scale";
import { writeNumber } from "@/lib/engine/localised/number";
import { ratingInWords, termInWords } from "@/lib/engine/localised/words";
import { SCALE_FORMS } from "@/lib/engine/questions/offered-forms";
import type { RatingQuestion } from "@/lib/engine/questions/questionnaire";
import { shapeOf, spread } from "@/lib/engine/questions/spread";

export function RatingCard({
  question,
  children,
  ...binding
}: AnswerBinding & { question: RatingQuestion; children?: ReactNode }): ReactNode {
  const t = useTranslator();
  const { scale } = question;
  const answerForm = useAnswerForm<RatingFields>({
    ...binding,
    schema: useMemo(() => ratingFormSchema(question, t), [question, t]),
    fieldsOf: (entry) => ratingFields(entry, scale, t),
    inWords: (typed) => ratingFieldsInWords(typed, scale, t),
  });
  const { errorAt } = answerForm;
  const saved = binding.entry?.answer ?? null;
  const settled = binding.draft ? null : saved;
  const covered = wordsSpanned(settled, scale, coreOf);
  const choice = useFormChoice({
    kind: question.kind,
    forms: SCALE_FORMS,
    answerForm,
    spansWords: covered.length > 0,
    carry: (form) => changeForm(answerForm.fields, form, settled, scale, t),
  });
  const fields = { ...answerForm.fields, form: choice.shown };
  const drawn = shapeOf(settled, scale);
  const cornersOver = (terms: Term[]): string[] => {
    const [from, to] = rangeOver(terms, coreOf);
    return [writeNumber(from, t), "", "", writeNumber(to, t)];
  };

  return (
    <ScaleCard
      title={scale.name}
      description={scale.description}
      scale={scale}
      answerForm={answerForm}
      choice={choice}
      words={saved ? ratingInWords(saved, scale, t) : undefined}
      unfinished={binding.draft && stillNeeded(fields, binding.draft, t)}
      covered={covered}
      meaningOf={(term) => term.description || termInWords(term, t)}
      placeOf={(term) => termInWords(term, t)}
      cornersOver={cornersOver}
      sureHint={t("answering.ratingSureHint")}
      notes={children}
    >
      {isShapeForm(fields.form) ? (
        <>
          <ScalePlot
            scale={scale}
            beliefs={spread(settled ?? undefined, scale)}
            shapes={drawn ? [drawn] : []}
          >
            <ShapeHandles
              scale={scale}
              fields={fields}
              onMove={(corners) => choice.update({ corners })}
              onTap={(value) => choice.update({ corners: tapScale(fields, value, scale, t) })}
            />
          </ScalePlot>
          <PointFields
            onSettled={answerForm.endTyping}
            slots={slotsOf(fields.form, t)}
            texts={fields.corners}
            signed={scale.min < 0}
            errorAt={(corner) => errorAt("corners", corner)}
            onChange={(corners) => choice.type({ corners })}
          />
        </>
      ) : (
        <ShareFields
          scale={scale}
          shares={fields.shares}
          errorAt={(term) => errorAt("shares", term)}
          onChange={(shares) => choice.type({ shares })}
        />
      )}
      {errorAt("form") && (
        <p role="alert" className="after-a-pause text-bad text-sm">
          {errorAt("form")}
        </p>
      )}
    </ScaleCard>
  );
}
