import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Control } from "@/lib/engine/controls/model";
import type { Outcome } from "@/lib/server/platform/refusal";
import type {
  AdoptionPreview,
  PartPreview,
} from "@/lib/server/workflows/adoption/preview-adoption";
import { count, list } from "@/lib/shared/text";
import { ClosingNotice, type ClosingRound } from "./closing-notice";

interface AdoptionReviewProps {
  control: Control;
  preview: AdoptionPreview;
  closing: ClosingRound | null;
  adopt: () => Promise<Outcome>;
}

function quoted(names: readonly string[]): string {
  return list(names.map((name) => `“${name}”`));
}

function PartChanges({
  title,
  changes,
  setAside,
  predating,
  typedEarlier,
}: PartPreview): ReactNode {
  return (
    <Card title={title} hint={changes.length === 0 && "Those who re-rated it changed nothing."}>
      <dl className="space-y-2 text-sm">
        {changes.map(({ question, expert, before, after }) => (
          <div key={`${question} ${expert}`} className="gap-4 sm:grid sm:grid-cols-[2fr_3fr]">
            <dt className="text-muted">
              {question}: {expert ?? "typed, and becomes a known value"}
            </dt>
            <dd className="first-letter:uppercase">
              {before} → <b className="font-semibold">{after}</b>
            </dd>
          </div>
        ))}
      </dl>
      {setAside.length > 0 && (
        <Notice tone="warn">
          <p>
            {list(setAside, 10)} rated this, but not with the control in place. Those ratings are of
            how things were, so they stop counting here until given again in a later round.
          </p>
        </Notice>
      )}
      {predating.length > 0 && (
        <Notice tone="warn">
          <p>
            The ratings of this with {quoted(predating)} predate this control, so they stop
            counting. Ask the panel again.
          </p>
        </Notice>
      )}
      {typedEarlier.length > 0 && (
        <Notice tone="warn">
          <p>
            The values typed for {quoted(typedEarlier)} predate this control. They stay, so check
            that they still hold.
          </p>
        </Notice>
      )}
    </Card>
  );
}

export function AdoptionReview({
  control,
  preview,
  closing,
  adopt,
}: AdoptionReviewProps): ReactNode {
  const { parts, unrated } = preview;
  const changes = parts.flatMap((part) => part.changes).length;
  const isDone = control.status === "done";
  return (
    <>
      <div className="space-y-2">
        <h2 className="lead">
          Adopting “{control.name}” changes {count(changes, "present rating")}.
        </h2>
        <p className="max-w-3xl">
          The ranking then shows the system with this control in place, and the control is not
          counted again. The earlier answers and results stay on record, and each adopted answer is
          marked as such. This cannot be undone, except by asking again.
        </p>
        {unrated.length > 0 && (
          <p>Nobody has re-rated {quoted(unrated)}, so nothing changes there.</p>
        )}
      </div>
      {parts.map((part) => (
        <PartChanges key={part.id} {...part} />
      ))}
      {closing && <ClosingNotice {...closing} />}
      {!isDone && <Notice title="Mark this control as done before adopting its ratings." />}
      <div className="flex flex-wrap gap-2">
        <ActionButton look="primary" disabled={!isDone} action={adopt}>
          Adopt these ratings
        </ActionButton>
      </div>
    </>
  );
}
