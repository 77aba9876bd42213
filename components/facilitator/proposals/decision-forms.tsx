"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { CheckBox, CheckList } from "@/components/ui/check-list";
import { SelectField } from "@/components/ui/select-field";
import { TextField } from "@/components/ui/text-field";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { WaitingProposal } from "@/lib/server/proposals/queries";
import { KIND_NAMES, type Place } from "@/lib/shared/additions";
import { type Addition, additionSchema } from "@/lib/shared/forms/addition";
import { declineFormSchema, type ProposalDecision } from "@/lib/shared/forms/proposal";
import { AdditionFields, fittingAddition } from "./addition-fields";

export interface Deciding {
  places: Place[];
  /** The open round. */
  round: { id: string; number: number; hasWorkshop: boolean } | null;
  decide: (decision: ProposalDecision) => Promise<Outcome>;
}

export interface DecisionFormProps extends Deciding {
  chosen: [WaitingProposal, ...WaitingProposal[]];
  close: () => void;
}

type Seen = ProposalDecision["proposals"];

const seenOf = (proposals: Seen): Seen => proposals.map(({ id, text }) => ({ id, text }));

/** A room expects to vote on what it has just proposed. */
function roundByDefault(round: Deciding["round"]): string | null {
  return round?.hasWorkshop ? round.id : null;
}

function RoundChoice({
  round,
  value,
  onChange,
}: Pick<Deciding, "round"> & {
  value: string | null;
  onChange: (round: string | null) => void;
}): ReactNode {
  if (!round) return null;
  return (
    <CheckBox checked={value !== null} onChange={(checked) => onChange(checked ? round.id : null)}>
      Also ask in round {round.number}, which is open
    </CheckBox>
  );
}

export function AcceptForm({ chosen, places, round, decide, close }: DecisionFormProps): ReactNode {
  const [first, ...others] = chosen;
  const { kind, place, text } = first;
  const form = useForm<Addition>({
    resolver: zodResolver(additionSchema),
    defaultValues: fittingAddition(places, {
      kind,
      place,
      name: text,
      round: roundByDefault(round),
    }),
  });
  const candidates = others.length > 0 ? others : first.likeProposals;
  const [merged, setMerged] = useState(others.map(({ id }) => id));
  const proposals = seenOf([first, ...candidates.filter(({ id }) => merged.includes(id))]);
  return (
    <ActionForm
      form={form}
      action={(addition) => decide({ action: "accept", proposals, addition })}
      submit="Accept"
      onDone={close}
    >
      <AdditionFields form={form} places={places} />
      {candidates.length > 0 && (
        <CheckList
          legend="Merge these into it"
          options={candidates.map(({ id, text }) => ({ id, label: text }))}
          chosen={merged}
          onChange={setMerged}
        />
      )}
      <RoundChoice
        round={round}
        value={form.watch("round")}
        onChange={(id) => form.setValue("round", id)}
      />
    </ActionForm>
  );
}

export function AcceptEachForm({ chosen, round, decide, close }: DecisionFormProps): ReactNode {
  const form = useForm<{ round: string | null }>({
    defaultValues: { round: roundByDefault(round) },
  });
  return (
    <ActionForm
      form={form}
      action={(values) => decide({ ...values, action: "accept-each", proposals: seenOf(chosen) })}
      submit={`Accept ${chosen.length}`}
      onDone={close}
    >
      <RoundChoice
        round={round}
        value={form.watch("round")}
        onChange={(id) => form.setValue("round", id)}
      />
    </ActionForm>
  );
}

export function MergeForm({ chosen, places, decide, close }: DecisionFormProps): ReactNode {
  const [{ place, likeListed }] = chosen;
  const keyOf = ({ kind, id }: Place["listed"][number]): string => `${kind}/${id}`;
  const near = places.find(({ id }) => id === place)?.listed ?? [];
  const likeliestFirst = [...likeListed, ...near, ...places.flatMap(({ listed }) => listed)];
  const listed = new Map(likeliestFirst.map((entry) => [keyOf(entry), entry]));
  const form = useForm({ defaultValues: { key: [...listed.keys()][0] ?? "" } });
  const into = listed.get(form.watch("key"));
  if (!into) return <p>The model lists nothing yet. Accept this instead.</p>;
  return (
    <ActionForm
      form={form}
      action={() => decide({ action: "merge", proposals: seenOf(chosen), into })}
      submit="Merge"
      onDone={close}
    >
      <SelectField
        label="It is the same as"
        options={[...listed].map(([id, { kind, name }]) => ({
          id,
          name: `${name} (${KIND_NAMES[kind].toLowerCase()})`,
        }))}
        value={keyOf(into)}
        onChange={(key) => form.setValue("key", key)}
      />
    </ActionForm>
  );
}

export function DeclineForm({ chosen, decide, close }: DecisionFormProps): ReactNode {
  const form = useForm({ resolver: zodResolver(declineFormSchema), defaultValues: { reason: "" } });
  return (
    <ActionForm
      form={form}
      action={({ reason }) => decide({ action: "decline", proposals: seenOf(chosen), reason })}
      submit="Decline"
      onDone={close}
    >
      <TextField
        form={form}
        name="reason"
        label="Reason"
        rows={3}
        hint="Whoever proposed it reads this."
      />
    </ActionForm>
  );
}
