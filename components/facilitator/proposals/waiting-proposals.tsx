"use client";

import { type ReactNode, useState } from "react";
import { Button, type Look } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CheckBox } from "@/components/ui/check-list";
import { Dialog } from "@/components/ui/dialog";
import { LongList } from "@/components/ui/long-list";
import { useLocked } from "@/components/ui/read-only";
import type { WaitingGroup, WaitingProposal } from "@/lib/server/proposals/queries";
import { count } from "@/lib/shared/text";
import { bylineOf } from "./decided-proposals";
import {
  AcceptEachForm,
  AcceptForm,
  type Deciding,
  type DecisionFormProps,
  DeclineForm,
  MergeForm,
} from "./decision-forms";

const DIALOGS = {
  accept: { title: "Accept into the model", Form: AcceptForm },
  acceptEach: { title: "Accept each as it was proposed", Form: AcceptEachForm },
  merge: { title: "Merge with what is listed", Form: MergeForm },
  decline: { title: "Decline", Form: DeclineForm },
};

type DialogName = keyof typeof DIALOGS;

function likenessOf({ likeListed, likeProposals }: WaitingProposal): string {
  return [
    ...likeListed.map(({ name }) => `“${name}” (listed already)`),
    ...likeProposals.map(({ text }) => `“${text}”`),
  ].join(", ");
}

export function WaitingProposals({
  groups,
  ...deciding
}: Deciding & { groups: WaitingGroup[] }): ReactNode {
  const isLocked = useLocked();
  const [ticked, setTicked] = useState<string[]>([]);
  // It keeps the proposals as they were read, whatever arrives while it is open.
  const [dialog, setDialog] = useState<{ name: DialogName; chosen: DecisionFormProps["chosen"] }>();
  const all = groups.flatMap(({ proposals }) => proposals);
  const selection = all.filter(({ id }) => ticked.includes(id));
  const opener = (
    name: DialogName,
    label: string,
    [first, ...others]: WaitingProposal[],
    look?: Look,
  ): ReactNode => (
    <Button
      look={look}
      disabled={isLocked}
      onClick={() => first && setDialog({ name, chosen: [first, ...others] })}
    >
      {label}
    </Button>
  );
  const renderProposal = (proposal: WaitingProposal): ReactNode => (
    <li key={proposal.id} className="flex flex-wrap items-center gap-x-4 gap-y-1 py-2">
      <div className="wrap-anywhere min-w-0 grow basis-64">
        <CheckBox
          checked={ticked.includes(proposal.id)}
          onChange={(checked) =>
            setTicked(
              checked ? [...ticked, proposal.id] : ticked.filter((id) => id !== proposal.id),
            )
          }
        >
          <span className="font-medium">{proposal.text}</span>
        </CheckBox>
        <p className="hint">{bylineOf(proposal)}</p>
        {likenessOf(proposal) && (
          <p className="text-sm text-warn">May repeat {likenessOf(proposal)}</p>
        )}
      </div>
      <div className="flex gap-1">
        {opener("accept", "Accept", [proposal])}
        {opener("merge", "Merge", [proposal], "quiet")}
        {opener("decline", "Decline", [proposal], "quiet")}
      </div>
    </li>
  );
  const shown = dialog && DIALOGS[dialog.name];
  const close = (): void => setDialog(undefined);

  return (
    <>
      {all.length > 0 && (
        <Card
          title={`${count(all.length, "proposal")} waiting`}
          hint="Tick several to accept them at once, or to merge them into one."
        >
          <LongList label="Parts with proposals" entries={groups} className="space-y-4">
            {({ place, label, proposals }) => (
              <li key={place}>
                <h3 className="border-b pb-1 font-semibold text-sm">{label}</h3>
                <LongList label={label} entries={proposals} className="divide-y">
                  {renderProposal}
                </LongList>
              </li>
            )}
          </LongList>
          {selection.length > 1 && (
            <div className="sticky bottom-0 flex flex-wrap gap-2 border-t bg-surface py-3">
              {opener("acceptEach", `Accept these ${selection.length}`, selection, "primary")}
              {opener("accept", "Merge into one", selection)}
              {opener("decline", "Decline these", selection)}
            </div>
          )}
        </Card>
      )}
      {dialog && shown && (
        <Dialog
          title={shown.title}
          description={dialog.chosen.map(({ text }) => `“${text}”`).join(", ")}
          onClose={close}
        >
          <shown.Form {...deciding} chosen={dialog.chosen} close={close} />
        </Dialog>
      )}
    </>
  );
}
