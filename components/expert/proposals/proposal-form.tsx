import type { FormEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { Field } from "@/components/ui/field";
import { SelectField } from "@/components/ui/select-field";
import { useTranslator } from "@/components/ui/translator";
import { useHydrated } from "@/components/ui/use-hydrated";
import {
  newProposalId,
  type ProposalQueue,
  type QueueState,
} from "@/lib/client/proposals/proposal-queue";
import { placeLabel, WHOLE_SYSTEM } from "@/lib/shared/additions";
import {
  BUILT_IN_GUIDE_WORDS,
  MAX_PROPOSAL_LENGTH,
  type SentProposal,
} from "@/lib/shared/proposal-protocol";

export const TEXT_FIELD = "proposal-text";

export interface ProposingProps {
  queue: ProposalQueue;
  state: QueueState;
}

/** It has an id only while a proposal that was added is being edited. */
const BLANK: SentProposal = {
  id: "",
  kind: "item",
  place: WHOLE_SYSTEM,
  guideWord: "",
  text: "",
  withdrawn: false,
};

export function ProposalForm({ queue, state }: ProposingProps): ReactNode {
  const t = useTranslator();
  const isHydrated = useHydrated();
  const { places, guideWords } = state.view;
  const typed = state.draft ?? BLANK;
  const place = places.find(({ id }) => id === typed.place) ?? places[0];
  if (!place) return null;
  const kind = place.kinds.includes(typed.kind) ? typed.kind : (place.kinds[0] ?? typed.kind);
  const draft = { ...typed, kind, place: place.id };
  const change = (fields: Partial<SentProposal>): void => queue.setDraft({ ...draft, ...fields });
  const clear = (): void => change({ id: "", text: "", guideWord: "" });
  const add = (event: FormEvent): void => {
    event.preventDefault();
    queue.put({ ...draft, id: draft.id || newProposalId(), text: draft.text.trim() });
    clear();
  };
  const prompts = guideWords ?? BUILT_IN_GUIDE_WORDS.map((word) => t(`proposals.${word}`));
  const listed = place.listed.map(({ name }) => name);

  return (
    <form onSubmit={add} className="card">
      <fieldset disabled={!isHydrated} className="min-w-0 space-y-4">
        <SelectField
          label={t("proposals.part")}
          options={places.map((other) => ({
            id: other.id,
            name: other.id === WHOLE_SYSTEM ? t("proposals.wholeSystem") : placeLabel(other),
          }))}
          value={place.id}
          onChange={(id) => change({ place: id })}
          hint={
            listed.length > 0
              ? t("proposals.listed", { names: listed.join(" · ") })
              : t("proposals.nothingListed")
          }
        />
        <fieldset className="flex gap-2">
          <legend className="mb-1.5 font-medium text-sm">{t("proposals.kind")}</legend>
          {place.kinds.map((other) => (
            <Choice
              key={other}
              name="kind"
              checked={other === kind}
              onChange={() => change({ kind: other })}
            >
              {t(`proposals.${other}`)}
            </Choice>
          ))}
        </fieldset>
        <fieldset className="flex flex-wrap gap-1.5">
          <legend className="mb-1.5 font-medium text-sm">{t("proposals.guide")}</legend>
          {prompts.map((word) => (
            <button
              key={word}
              type="button"
              aria-pressed={word === draft.guideWord}
              onClick={() => change({ guideWord: word === draft.guideWord ? "" : word })}
              className="min-h-9 rounded-full border border-edge/60 px-3 text-sm aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent"
            >
              {word}
            </button>
          ))}
        </fieldset>
        <Field
          label={t(`proposals.${kind}Question`)}
          hint={t("proposals.limit", { count: MAX_PROPOSAL_LENGTH })}
          error={
            draft.text.trim().length > MAX_PROPOSAL_LENGTH
              ? t("proposals.invalid", { count: MAX_PROPOSAL_LENGTH })
              : undefined
          }
        >
          {(control) => (
            <input
              {...control}
              name={TEXT_FIELD}
              autoComplete="off"
              value={draft.text}
              onChange={({ target }) => change({ text: target.value })}
            />
          )}
        </Field>
        <div className="flex gap-2">
          <Button
            type="submit"
            look="primary"
            className="grow"
            disabled={!draft.text.trim() || draft.text.trim().length > MAX_PROPOSAL_LENGTH}
          >
            {t(draft.id ? "proposals.save" : "proposals.add")}
          </Button>
          {draft.id && <Button onClick={clear}>{t("proposals.cancel")}</Button>}
        </div>
      </fieldset>
    </form>
  );
}
