import Link from "next/link";
import type { ReactNode } from "react";
import {
  NextRoundDialog,
  type NextRoundProps,
} from "@/components/methods/shared/next-round-dialog";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { Meter } from "@/components/ui/meter";
import { Notice } from "@/components/ui/notice";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { PanelMember } from "@/lib/server/responses/panel-view";
import type { Deadline } from "@/lib/shared/forms/round";
import { count } from "@/lib/shared/text";
import { DeadlineDialog } from "./deadline-dialog";

interface RoundCardProps {
  study: string;
  round: {
    id: string;
    number: number;
    closedAt: Date | null;
    deadline: Date | null;
    remindAt: Date | null;
  } | null;
  onControls: boolean;
  isAdoption: boolean;
  next: NextRoundProps;
  modelChanged: boolean;
  panel: PanelMember[];
  /** Whether reminders can be mailed. */
  reminds: boolean;
  actions: Record<"close" | "reopen", (id: string) => Promise<Outcome>> & {
    setDeadline: (round: string, deadline: Deadline, seen: unknown) => Promise<Outcome>;
  };
}

export function RoundCard({
  study,
  round,
  onControls,
  isAdoption,
  next,
  modelChanged,
  panel,
  reminds,
  actions,
}: RoundCardProps): ReactNode {
  const countIn = (...states: PanelMember["state"][]): number =>
    panel.filter((member) => states.includes(member.state)).length;
  const submitted = countIn("submitted");
  const started = countIn("started", "sent back");
  const openNext = round ? (
    <NextRoundDialog key={round.id} {...next} look={modelChanged ? "primary" : "plain"} />
  ) : (
    <ActionButton
      look="primary"
      disabled={next.plan.modelProblems > 0}
      action={next.open.bind(null, { after: null, items: null, feedback: false })}
    >
      Open round 1
    </ActionButton>
  );
  const notReady = next.plan.modelProblems > 0 && (
    <Notice tone="warn">
      <p>
        The model is not ready for a round.{" "}
        <Link href={`/studies/${study}/model`} className="link">
          Finish the model
        </Link>
      </p>
    </Notice>
  );

  if (!round) {
    return (
      <Card
        title="No round is open"
        hint="Opening a round freezes the model, and lets the experts answer through their links."
        actions={openNext}
      >
        {notReady}
      </Card>
    );
  }
  if (isAdoption) {
    return (
      <Card
        title="No round is open"
        hint={`Round ${round.number} adopted a control's ratings, and asked nothing. The experts are shown as they were before it.`}
        actions={openNext}
      >
        {notReady}
      </Card>
    );
  }
  const unfinished =
    started > 0
      ? `${count(started, "expert")} started but did not submit, so their answers in this round will not count. `
      : "";
  const closing = `${unfinished}No more answers are taken. You can reopen the round.`;
  return (
    <Card
      title={`Round ${round.number}${onControls ? ", on controls," : ""} is ${round.closedAt ? "closed" : "open"}`}
      hint={`${submitted} submitted, ${started} started, ${countIn("not started")} not started.`}
      actions={
        round.closedAt ? (
          <>
            <ActionButton action={actions.reopen.bind(null, round.id)}>
              Reopen round {round.number}
            </ActionButton>
            {openNext}
          </>
        ) : (
          <>
            <DeadlineDialog
              deadline={round.deadline}
              save={actions.setDeadline.bind(null, round.id)}
            />
            <ActionButton
              action={actions.close.bind(null, round.id)}
              confirm={{
                title: `Close round ${round.number}?`,
                text: closing,
                label: "Close the round",
              }}
            >
              Close round
            </ActionButton>
            {modelChanged && openNext}
          </>
        )
      }
    >
      <Meter share={submitted / Math.max(1, panel.length)} />
      {round.deadline && !round.closedAt && (
        <p className="text-sm">
          Deadline: <LocalTime at={round.deadline.toISOString()} />.
          {reminds && round.remindAt && (
            <span className="text-muted">
              {" "}
              Those not finished are reminded on <LocalTime at={round.remindAt.toISOString()} />.
            </span>
          )}
        </p>
      )}
      {modelChanged && !round.closedAt && (
        <p className="text-sm text-warn">
          The model has changed since this round opened. To ask the new one, open the next round.
        </p>
      )}
      {round.closedAt && notReady}
    </Card>
  );
}
