"use client";

import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { buttonClass, type Look } from "@/components/ui/button";
import { CheckBox, CheckList } from "@/components/ui/check-list";
import { DialogButton } from "@/components/ui/dialog";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { AskableControl } from "@/lib/server/rounds/control-rounds";
import type { NextRound } from "@/lib/server/rounds/queries";
import type { RoundPlan } from "@/lib/shared/forms/round";
import { count } from "@/lib/shared/text";
import { ClosingNotice, type ClosingRound } from "./closing-notice";

export interface AskPanelProps {
  study: string;
  controls: AskableControl[];
  plan: NextRound;
  /** The latest round's id. */
  after: string | null;
  closing: ClosingRound | null;
  /** The facilitator enters the team's ratings, and nobody gets a link. */
  isTeam: boolean;
  open: (plan: RoundPlan) => Promise<Outcome>;
}

const STATE_NOTES: Record<AskableControl["state"], string> = {
  new: "",
  rated: ", rated already",
  predates: ", last rated before another control was adopted",
};

function AskForm({
  study,
  controls,
  plan,
  after,
  closing,
  isTeam,
  open,
}: AskPanelProps): ReactNode {
  const unrated = controls.filter(({ state }) => state !== "rated").map(({ id }) => id);
  const form = useForm<RoundPlan>({
    defaultValues: { after, items: null, controls: unrated, feedback: true },
  });
  const chosen = form.watch("controls") ?? [];
  const canShowSpread =
    !isTeam && controls.some(({ id, state }) => state === "rated" && chosen.includes(id));
  const query = new URLSearchParams(chosen.map((id) => ["control", id]));
  return (
    <ActionForm
      form={form}
      action={(values) => open({ ...values, feedback: canShowSpread && values.feedback })}
      submit={`Open round ${plan.number}`}
      extra={
        chosen.length > 0 && (
          <a href={`/preview/${study}?${query}`} className={buttonClass("quiet")}>
            Preview
          </a>
        )
      }
    >
      <CheckList
        legend="Controls to ask about"
        options={controls.map(({ id, name, questions, state }) => ({
          id,
          label: (
            <>
              {name}{" "}
              <span className="text-muted">
                ({count(questions, "question")}
                {STATE_NOTES[state]})
              </span>
            </>
          ),
        }))}
        chosen={chosen}
        onChange={(next) => form.setValue("controls", next)}
      />
      {plan.changed > 0 && !isTeam && (
        <p className="hint">
          {count(plan.changed, "question")} about things as they are today{" "}
          {plan.changed === 1 ? "is" : "are"} new or changed, and will be asked too.
        </p>
      )}
      {canShowSpread && (
        <CheckBox
          checked={form.watch("feedback")}
          onChange={(checked) => form.setValue("feedback", checked)}
        >
          Show each expert the others' anonymous spread, and any reasons that you released
        </CheckBox>
      )}
      {closing && !isTeam && <ClosingNotice {...closing} />}
    </ActionForm>
  );
}

/** Nothing is shown where no control is left to ask about. */
export function AskPanelDialog({ look, ...props }: AskPanelProps & { look?: Look }): ReactNode {
  if (props.controls.length === 0) return null;
  const label = props.isTeam ? "Rate with the team" : "Ask the panel";
  const description = props.isTeam
    ? "You go through each item with the control supposed in place, and move only what changes. Today's scores stay as they are."
    : "Each expert supposes that a control is in place, and moves only what changes. They see its name and description, never its cost. Today's ratings stay as they are. You send the links next.";
  return (
    <DialogButton
      label={label}
      look={look}
      disabled={props.plan.modelProblems > 0}
      title={label}
      description={description}
    >
      {() => <AskForm {...props} />}
    </DialogButton>
  );
}
