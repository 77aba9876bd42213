"use client";

import { type ReactNode, useState } from "react";
import { AddDialog, type AddDialogProps } from "@/components/facilitator/proposals/add-dialog";
import { ActionButton } from "@/components/ui/action-button";
import type { Added } from "@/lib/server/workflows/additions/add-to-study";
import type { ConsoleView } from "@/lib/shared/workshop-protocol";
import type { Send } from "./send";

interface AddToAgendaProps extends Pick<AddDialogProps, "places" | "add"> {
  view: ConsoleView;
  send: Send;
}

/** Adds on the spot, and offers to go there, since a long agenda may not have it in view. */
export function AddToAgenda({ view, places, add, send }: AddToAgendaProps): ReactNode {
  const [added, setAdded] = useState<Added>();
  const section = added?.sections[0];
  const isVisited = view.visited.some((visit) => visit.section === section);
  return (
    <>
      {added && !isVisited && (
        <div className="flex basis-full items-center justify-between gap-2 rounded-lg bg-good-soft px-3 py-2 text-sm">
          <p role="status">
            {section ? "Added to the agenda." : "Added to the model, but not to this round."}
          </p>
          {section && (
            <ActionButton action={() => send({ type: "move", section })}>Go to it</ActionButton>
          )}
        </div>
      )}
      <AddDialog
        places={places}
        round={view.round}
        trail={view.ballot?.section.trail ?? []}
        add={add}
        onAdded={setAdded}
      />
    </>
  );
}
