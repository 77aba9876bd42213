import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { Button } from "@/components/ui/button";
import { LinkedText } from "@/components/ui/linked-text";
import { useTranslator } from "@/components/ui/translator";
import type { RatingFields } from "@/lib/client/answer-forms/shared/scale-form";
import type { Scale, Term } from "@/lib/engine/fuzzy/scale";
import { NonAnswers, ReadBack, ReasonAndSureness } from "./answer-footer";
import { FormPicker } from "./form-picker";
import { TermMeanings } from "./term-fields";
import type { AnswerForm } from "./use-answer-form";
import type { FormChoice } from "./use-form-choice";
import { WordMeaning } from "./word-meaning";
import { WordStrip } from "./word-strip";

/** What "Give a range" makes of a word: the first of these that is on offer. */
const WIDER_FORMS = ["triangle", "trapezoid", "interval", "beliefs"] as const;

interface ScaleCardProps<Fields extends RatingFields> {
  title: string;
  description?: string;
  scale: Scale;
  answerForm: AnswerForm<Fields>;
  choice: FormChoice<Fields>;
  /** The kept answer in words. */
  words: string | undefined;
  /** What is still needed, while the fields make no answer. */
  unfinished: string | undefined;
  /** The positions of the words that the answer covers, where it is a range over words. */
  covered: readonly number[];
  /** What a word means beyond the read-back. */
  meaningOf: (term: Term) => string;
  /** Where a word lies on the scale. */
  placeOf: (term: Term) => string;
  /** The fields' corners for a range over these words. */
  cornersOver: (terms: Term[]) => string[];
  /** What being less than sure does. */
  sureHint: string;
  /** It has the screen to itself, so it shows the forms and each word's place from the start. */
  isRoomy?: boolean;
  notes: ReactNode;
  /** The controls of every form but a word. */
  children: ReactNode;
}

/** A question on a scale. It is short while a word will do, and keeps the rest under "More". */
export function ScaleCard<Fields extends RatingFields>({
  title,
  description,
  scale,
  answerForm,
  choice,
  words,
  unfinished,
  covered,
  meaningOf,
  placeOf,
  cornersOver,
  sureHint,
  isRoomy,
  notes,
  children,
}: ScaleCardProps<Fields>): ReactNode {
  const t = useTranslator();
  const name = useId();
  const { fields } = answerForm;
  const { shown, offered } = choice;
  const [isOpen, setOpen] = useState(fields.rationale !== "");
  // Once used, the forms stay in view, or the words would move up under the finger.
  const [hasPicked, setPicked] = useState(false);
  const showsWords = shown === "term";
  const chosen = scale.terms.find(({ id }) => fields.form === "term" && id === fields.term);
  const wider = WIDER_FORMS.find((form) => offered.includes(form));
  const canSpan = offered.includes("interval");

  // Numbers left from an earlier answer would come back when this one is widened.
  const blank = { corners: ["", "", "", ""], shares: scale.terms.map(() => "") };
  const enter = (changes: Partial<RatingFields>): void =>
    choice.update({ ...blank, ...changes } as Partial<Fields>);
  const amend = (changes: Partial<RatingFields>): void =>
    answerForm.update(changes as Partial<Fields>);
  const clear = (): void => {
    choice.settle();
    answerForm.clear();
  };
  const widen = (): void => {
    if (wider) choice.switchTo(wider);
    // The button goes, and would take the keyboard's place with it.
    choice.card.current?.focus({ preventScroll: true });
  };

  return (
    <section
      ref={choice.card}
      tabIndex={-1}
      onBlur={answerForm.endTyping}
      aria-labelledby={name}
      className={clsx(
        "rounded-xl border bg-surface px-2.5 sm:px-6 sm:pt-4",
        isRoomy ? "pt-3" : "pt-1",
        isOpen || !showsWords || unfinished ? "pb-2.5 sm:pb-4" : "sm:pb-2",
      )}
    >
      <div className="flex items-start justify-between gap-2">
        <h2
          id={name}
          className="min-w-0 font-semibold leading-5 tracking-tight sm:text-lg sm:leading-7"
        >
          {title}
        </h2>
        <button
          type="button"
          aria-expanded={isOpen}
          aria-describedby={name}
          className="-my-3 -mr-2.5 relative flex min-h-11 shrink-0 items-center gap-0.5 rounded-lg px-2.5 font-medium text-accent text-xs -outline-offset-8 sm:-my-2 sm:text-sm"
          onClick={() => {
            setOpen(!isOpen);
            setPicked(false);
          }}
        >
          {t(isOpen ? "answering.less" : "answering.more")}
          <ChevronDown className={clsx("size-4", isOpen && "rotate-180")} />
        </button>
      </div>
      {description && (
        <p className="whitespace-pre-line text-muted text-xs sm:text-sm">
          <LinkedText text={description} />
        </p>
      )}
      <div className={clsx("space-y-2 sm:mt-3 sm:space-y-3", isRoomy ? "mt-3" : "mt-1")}>
        {notes}
        {(isOpen || isRoomy || hasPicked || !showsWords) && (
          <FormPicker
            name={name}
            offered={offered}
            chosen={shown}
            onChoose={(form) => {
              setPicked(true);
              choice.pick(form);
            }}
          />
        )}
        {showsWords ? (
          <div>
            <WordStrip
              scale={scale}
              chosen={chosen?.id}
              covered={covered}
              captionOf={isRoomy ? placeOf : undefined}
              onChoose={({ id }) => enter({ term: id })}
              onSpan={
                canSpan
                  ? (terms) => enter({ form: "interval", corners: cornersOver(terms) })
                  : undefined
              }
            />
            {!unfinished && (
              <WordMeaning
                scale={scale}
                meaningOf={meaningOf}
                words={words}
                chosen={chosen}
                onWiden={wider && widen}
              />
            )}
          </div>
        ) : (
          children
        )}
        {(!showsWords || unfinished) && (
          <ReadBack
            prompt={shown === "beliefs" ? t("answering.notAnsweredYet") : t("answering.tapOrType")}
            words={words}
            unfinished={unfinished}
            onRevert={choice.undo ?? answerForm.revert}
            onUndo={choice.undo}
            onClear={clear}
          />
        )}
        {isOpen && (
          <>
            <NonAnswers
              name={name}
              chosen={fields.form}
              onChoose={(form) => {
                choice.settle();
                amend({ form });
              }}
            />
            <div>
              <ReasonAndSureness
                fields={fields}
                hint={sureHint}
                onReason={answerForm.setRationale}
                onSure={(confidence) => amend({ confidence })}
              />
              <div className="-ml-3.5 flex flex-wrap justify-between">
                {offered.includes("beliefs") && shown !== "beliefs" && (
                  <Button look="quiet" className="text-left" onClick={() => choice.pick("beliefs")}>
                    {t("answering.beliefs")}
                  </Button>
                )}
                {showsWords && !unfinished && (
                  <Button look="quiet" disabled={!words} onClick={clear}>
                    {t("answering.clear")}
                  </Button>
                )}
              </div>
            </div>
            <TermMeanings scale={scale} placeOf={placeOf} />
            {showsWords && canSpan && <p className="hint">{t("answering.dragHint")}</p>}
          </>
        )}
      </div>
    </section>
  );
}
