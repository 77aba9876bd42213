"use client";

import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import type { Look } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { TextLink } from "@/components/ui/text-link";
import type { Item } from "@/lib/engine/items/item";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { NextRound } from "@/lib/server/rounds/queries";
import type { RoundPlan } from "@/lib/shared/forms/round";
import { count } from "@/lib/shared/text";
import { ItemPicker } from "./item-picker";

export interface NextRoundProps {
  plan: NextRound;
  previous: { id: string; open: boolean } | null;
  items: Item[];
  /** The ids of the items that have questions. */
  askable: string[];
  /** How many of the experts' reasons have been released for the next round. */
  releases: number;
  /** The Controls page, for a study in which actions have been recorded. */
  controlsLink?: string;
  open: (plan: RoundPlan) => Promise<Outcome>;
}

interface DialogProps extends NextRoundProps {
  /** The items to tick at first. */
  suggested?: string[];
  label?: string;
  look?: Look;
}

function PlanForm({
  plan,
  previous,
  items,
  releases,
  controlsLink,
  open,
  suggested,
}: DialogProps): ReactNode {
  const form = useForm<RoundPlan>({
    defaultValues: { after: previous?.id ?? null, items: suggested ?? null, feedback: true },
  });
  const send = async (chosen: RoundPlan): Promise<Outcome> =>
    chosen.items?.length === 0 ? { ok: false, message: "Choose at least one part." } : open(chosen);
  return (
    <ActionForm form={form} action={send} submit={`Open round ${plan.number}`}>
      {controlsLink && (
        <p className="text-sm">
          Rating again because actions were taken?{" "}
          <TextLink href={controlsLink}>Ask about the controls instead</TextLink>, so that before
          and after stay apart.
        </p>
      )}
      <ItemPicker
        items={items}
        chosen={form.watch("items")}
        onChange={(next) => form.setValue("items", next)}
      />
      <p className="hint">
        {plan.changed > 0
          ? `${count(plan.changed, "question")} ${plan.changed === 1 ? "is" : "are"} new or changed, and will be asked afresh in any case. Answers to the rest carry over.`
          : "No question has changed, so all answers carry over."}
      </p>
      <label className="flex gap-2 text-sm">
        <input type="checkbox" className="size-5 shrink-0" {...form.register("feedback")} />
        <span>
          Show each expert the others' anonymous spread
          {releases > 0 && `, and the ${count(releases, "reason")} that you released`}
          <span className="block text-muted">
            It is withheld wherever fewer than three others answered.
            {releases === 0 && " To share reasons too, first release them under Review."}
          </span>
        </span>
      </label>
    </ActionForm>
  );
}

export function NextRoundDialog({ label, look, ...props }: DialogProps): ReactNode {
  const { number, modelProblems } = props.plan;
  const description = `Round ${number - 1} ${props.previous?.open ? "closes for good" : "can then no longer be reopened"}, and its result is kept. Each expert's submitted answers stand until they submit new ones.`;
  return (
    <DialogButton
      label={label ?? `Open round ${number}`}
      look={look}
      disabled={modelProblems > 0}
      title={`Open round ${number}`}
      description={description}
    >
      {() => <PlanForm {...props} />}
    </DialogButton>
  );
}
