"use client";

import { type ReactNode, useMemo, useState } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { LongList } from "@/components/ui/long-list";
import { Badge } from "@/components/ui/notice";
import { SelectField } from "@/components/ui/select-field";
import type { Outcome } from "@/lib/server/platform/refusal";
import { similarTexts } from "@/lib/shared/similar-texts";
import type { ConsoleView, PanelSeat, WaitingGuest } from "@/lib/shared/workshop-protocol";
import type { Send } from "./send";

const AS_NEW = "";

interface GuestRowProps {
  guest: WaitingGuest;
  panel: PanelSeat[];
  /** The expert to admit them as. Undefined for a new one. */
  chosen: PanelSeat | undefined;
  onChoose: (expert: string) => void;
  send: Send;
}

function GuestRow({ guest, panel, chosen, onChoose, send }: GuestRowProps): ReactNode {
  const likely = useMemo(() => {
    const names = [guest.name, ...panel.map(({ name }) => name)];
    const nearest = similarTexts(names, 1)[0]?.[0];
    return nearest === undefined ? undefined : panel[nearest - 1];
  }, [guest.name, panel]);
  return (
    <li aria-label={guest.name} className="space-y-2 py-3 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center gap-2">
        <p className="min-w-0 grow basis-40 font-medium">
          {guest.name} <Badge>{guest.tag}</Badge>
        </p>
        {panel.length > 0 && (
          <SelectField
            label={`Admit ${guest.name} as`}
            hideLabel
            className="w-52 max-sm:w-full"
            options={[
              { id: AS_NEW, name: "As a new expert" },
              ...panel.map(({ id, name }) => ({ id, name: `As ${name}` })),
            ]}
            value={chosen?.id ?? AS_NEW}
            onChange={onChoose}
          />
        )}
        <ActionButton action={() => send({ type: "admit", guest: guest.id, expert: chosen?.id })}>
          Admit
        </ActionButton>
        <ActionButton look="quiet" action={() => send({ type: "decline", guest: guest.id })}>
          Decline
        </ActionButton>
      </div>
      {likely && !chosen && (
        <Button look="quiet" className="-ml-3.5 text-left" onClick={() => onChoose(likely.id)}>
          Is this “{likely.name}”, who is on the panel?
        </Button>
      )}
      {chosen && (
        <p className="hint">
          They will get the link and answers of “{chosen.name}”
          {chosen.here && ", who is here already"}. Check that their phone shows {guest.tag}.
        </p>
      )}
    </li>
  );
}

export function WaitingGuests({ view, send }: { view: ConsoleView; send: Send }): ReactNode {
  const { waiting, panel } = view;
  const [choices, setChoices] = useState<Record<string, string>>({});
  if (waiting.length === 0) return null;
  const chosenFor = (guest: string): PanelSeat | undefined =>
    panel.find(({ id }) => id === choices[guest]);
  const allAreNew = waiting.every(({ id }) => !chosenFor(id));
  const admitAll = async (): Promise<Outcome> => {
    const refusals: string[] = [];
    for (const { id, name } of waiting) {
      const outcome = await send({ type: "admit", guest: id, expert: chosenFor(id)?.id });
      if (!outcome.ok) refusals.push(`${name}: ${outcome.message}`);
    }
    if (refusals.length > 0) return { ok: false, message: refusals.slice(0, 3).join(" ") };
    return { ok: true, value: undefined };
  };
  return (
    <Card
      title="Waiting to join"
      actions={
        waiting.length > 1 && (
          <ActionButton action={admitAll}>
            Admit all {waiting.length} {allAreNew ? "as new" : "as chosen"}
          </ActionButton>
        )
      }
    >
      <LongList label="Guests" entries={waiting} atFirst={5} className="divide-y">
        {(guest) => (
          <GuestRow
            key={guest.id}
            guest={guest}
            panel={panel}
            chosen={chosenFor(guest.id)}
            onChoose={(expert) => setChoices({ ...choices, [guest.id]: expert })}
            send={send}
          />
        )}
      </LongList>
    </Card>
  );
}
