"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { CheckBox } from "@/components/ui/check-list";
import { DialogButton } from "@/components/ui/dialog";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { Added } from "@/lib/server/workflows/additions/add-to-study";
import { type AdditionKind, likelyPlace, type Place, WHOLE_SYSTEM } from "@/lib/shared/additions";
import { type Addition, additionSchema } from "@/lib/shared/forms/addition";
import { AdditionFields, fittingAddition } from "./addition-fields";

export interface AddDialogProps {
  /** From `placesOf(study.model)`. */
  places: Place[];
  /** The open round's id. */
  round: string;
  /** Of the section being discussed, if any. */
  trail: readonly { id: string }[];
  add: (addition: Addition) => Promise<Outcome<Added>>;
  onAdded?: (added: Added) => void;
}

function AddForm({
  places,
  round,
  trail,
  add,
  onAdded,
  close,
}: AddDialogProps & { close: () => void }): ReactNode {
  const suggest = (kind: AdditionKind): string | undefined => likelyPlace(places, kind, trail);
  const blank = fittingAddition(places, { kind: "item", place: WHOLE_SYSTEM, name: "", round });
  const form = useForm<Addition>({
    resolver: zodResolver(additionSchema),
    defaultValues: { ...blank, place: suggest(blank.kind) ?? blank.place },
  });
  const send = async (addition: Addition): Promise<Outcome<Added>> => {
    const outcome = await add(addition);
    if (outcome.ok) onAdded?.(outcome.value);
    return outcome;
  };
  return (
    <ActionForm form={form} action={send} submit="Add" onDone={close}>
      <AdditionFields form={form} places={places} suggest={suggest} />
      <CheckBox
        checked={form.watch("round") !== null}
        onChange={(checked) => form.setValue("round", checked ? round : null)}
      >
        Ask about it in this round
      </CheckBox>
    </ActionForm>
  );
}

export function AddDialog(props: AddDialogProps): ReactNode {
  return (
    <DialogButton
      label="Add an item or control"
      title="Add an item or control"
      description="It goes into the model and can be rated at once. Answers given so far stay as they are."
    >
      {(close) => <AddForm {...props} close={close} />}
    </DialogButton>
  );
}
