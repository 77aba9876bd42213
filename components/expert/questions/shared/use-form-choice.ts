import { type RefObject, useEffect, useRef, useState } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { lastForm, rememberForm } from "@/lib/client/answer-forms/shared/last-form";
import { namedSlots, type RatingFields } from "@/lib/client/answer-forms/shared/scale-form";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";
import type { AnswerForm } from "./use-answer-form";

const FORM_PICKED = "credence-form-picked";

interface Options<Fields extends RatingFields> {
  /** Each kind of question remembers its own last form. */
  kind: string;
  /** The forms that this kind takes, the usual one first. */
  forms: readonly [ScaleForm, ...ScaleForm[]];
  answerForm: AnswerForm<Fields>;
  /** Whether the answer is a range from one word to another, which the words can show. */
  spansWords: boolean;
  /** The fields with what they say carried over to another form. */
  carry: (form: ScaleForm) => Fields;
}

export interface FormChoice<Fields> {
  /** Goes on the card's element. */
  card: RefObject<HTMLElement | null>;
  /** The form whose controls are shown. The answer keeps its own until they are used. */
  shown: ScaleForm;
  /** Those on offer, and that of an answer given before the offer was narrowed. */
  offered: ScaleForm[];
  /** The expert's choice of a form, for this question and those to come. */
  pick: (form: ScaleForm) => void;
  /** Changes the form of this answer alone. */
  switchTo: (form: ScaleForm) => void;
  /** Present while the answer is as a change of form left it. */
  undo: (() => void) | undefined;
  /** Enters a tap or a drag, in the shown form unless the changes name another. */
  update: (changes: Partial<Fields>) => void;
  type: (changes: Partial<Fields>) => void;
  /** Call when the answer changes in any other way. */
  settle: () => void;
}

function saysSomething({ form, corners, shares }: RatingFields): boolean {
  if (form === "beliefs") return shares.some(Boolean);
  return namedSlots(form).some(({ corner }) => corners[corner]);
}

/** Which form a card shows, and what changing it does to the answer. */
export function useFormChoice<Fields extends RatingFields>({
  kind,
  forms,
  answerForm,
  spansWords,
  carry,
}: Options<Fields>): FormChoice<Fields> {
  const { fields } = answerForm;
  const limit = useFromOutbox(({ view }) => view.offeredForms);
  const onOffer = forms.filter((form) => !limit || limit.includes(form));
  const own = forms.find((form) => form === fields.form);
  const [first] = useState(own);
  const [shown, setShown] = useState(() => {
    const usual = lastForm(kind, onOffer) ?? onOffer[0] ?? forms[0];
    return spansWords && usual === "term" ? usual : (own ?? usual);
  });
  const [before, setBefore] = useState<{ fields: Fields; shown: ScaleForm }>();
  const card = useRef<HTMLElement>(null);

  // Empty cards further down follow a choice at once. Those above stay, so that nothing moves.
  useEffect(() => {
    if (fields.form !== "") return;
    const follow = ({ target }: Event): void => {
      const place = card.current?.compareDocumentPosition(target as Node) ?? 0;
      const form = lastForm(kind, onOffer);
      if (form && place & Node.DOCUMENT_POSITION_PRECEDING) setShown(form);
    };
    document.addEventListener(FORM_PICKED, follow);
    return () => document.removeEventListener(FORM_PICKED, follow);
  });

  const settle = (): void => setBefore(undefined);
  const restore = (earlier: Fields, form: ScaleForm): void => {
    const { rationale, confidence } = fields;
    answerForm.update({ ...earlier, rationale, confidence });
    setShown(form);
    settle();
  };
  const switchTo = (form: ScaleForm): void => {
    if (before && (form === before.fields.form || form === "term")) {
      restore(before.fields, form);
      return;
    }
    setShown(form);
    if (form === "term" || form === fields.form) return;
    const carried = carry(form);
    if (!saysSomething(carried)) return;
    setBefore(before ?? { fields, shown });
    answerForm.update(carried);
  };
  const inShownForm = (changes: Partial<Fields>): Partial<Fields> => {
    if (onOffer.includes(shown)) rememberForm(kind, shown);
    settle();
    return { form: shown, ...changes };
  };

  return {
    card,
    shown,
    offered: forms.filter((form) => onOffer.includes(form) || form === first),
    pick(form) {
      switchTo(form);
      if (!onOffer.includes(form)) return;
      rememberForm(kind, form);
      card.current?.dispatchEvent(new Event(FORM_PICKED, { bubbles: true }));
    },
    switchTo,
    undo: before && (() => restore(before.fields, before.shown)),
    update: (changes) => answerForm.update(inShownForm(changes)),
    type: (changes) => answerForm.type(inShownForm(changes)),
    settle,
  };
}
