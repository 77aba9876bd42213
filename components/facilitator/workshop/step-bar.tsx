"use client";

import type { MouseEvent, ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { useLocked } from "@/components/ui/read-only";
import { useAction } from "@/components/ui/use-action";
import type { AgendaItem, ConsoleView } from "@/lib/shared/workshop-protocol";
import { type Step, stepsFor } from "@/lib/shared/workshop-steps";
import type { Send } from "./send";

interface EndButtonProps {
  view: ConsoleView;
  send: Send;
  look?: "primary";
}

export function EndButton({ view, send, look }: EndButtonProps): ReactNode {
  return (
    <ActionButton
      look={look}
      action={() => send({ type: "end", workshop: view.id })}
      confirm={{
        title: "End the workshop?",
        text: "Every vote is kept, and the round stays open. The code stops working.",
        label: "End it",
      }}
    >
      End the workshop
    </ActionButton>
  );
}

interface StepBarProps {
  view: ConsoleView;
  agenda: AgendaItem[];
  send: Send;
}

/** The next thing to do, always in one place and in view. */
export function StepBar({ view, agenda, send }: StepBarProps): ReactNode {
  const { main, others } = stepsFor(view, agenda);
  const { busy, error, run } = useAction();
  const isLocked = useLocked();
  const take = (step: Step, event: MouseEvent): void => {
    // The second half of a double click would reveal reasons that nobody has screened.
    if (event.detail < 2) run(() => send(step.command));
  };
  return (
    <div className="sticky top-0 z-10 space-y-2 bg-page py-2">
      <div className="flex flex-wrap gap-2">
        {main ? (
          <Button
            look="primary"
            className="min-w-48 max-sm:w-full"
            disabled={isLocked}
            aria-busy={busy}
            onClick={(event) => take(main, event)}
          >
            {main.label}
          </Button>
        ) : (
          <EndButton view={view} send={send} look="primary" />
        )}
        {others.map((step) => (
          <Button
            key={step.label}
            className="max-sm:grow"
            disabled={isLocked}
            onClick={(event) => take(step, event)}
          >
            {step.label}
          </Button>
        ))}
      </div>
      <ErrorNotice message={error} />
    </div>
  );
}
