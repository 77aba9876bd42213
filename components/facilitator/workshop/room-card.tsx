"use client";

import { Presentation } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { LocalTime } from "@/components/ui/local-time";
import { LongList } from "@/components/ui/long-list";
import { Badge } from "@/components/ui/notice";
import type { ConsoleView, PanelSeat } from "@/lib/shared/workshop-protocol";
import type { Send } from "./send";
import { groupedCode, typedAddress } from "./wording";

export function ProjectorLink({ study }: { study: string }): ReactNode {
  return (
    <a href={`/projector/${study}`} target="_blank" rel="noreferrer" className={buttonClass()}>
      <Presentation />
      Open the projector
    </a>
  );
}

function SeatBadge({ seat, isVoting }: { seat: PanelSeat; isVoting: boolean }): ReactNode {
  if (isVoting && seat.answered) return <Badge tone="good">Answered</Badge>;
  if (!seat.attending) return <Badge>Not joined</Badge>;
  if (!seat.here) return <Badge tone="warn">Away</Badge>;
  if (!isVoting) return <Badge tone="good">Here</Badge>;
  return <Badge>{seat.asked ? "Answering" : "Watching"}</Badge>;
}

interface RoomCardProps {
  study: string;
  view: ConsoleView;
  send: Send;
}

/** How to join, and who has. */
export function RoomCard({ study, view, send }: RoomCardProps): ReactNode {
  const { invitation, panel, here, ballot } = view;
  const renew = (
    <ActionButton action={() => send({ type: "renew-code", code: invitation?.code ?? null })}>
      Make a new code
    </ActionButton>
  );
  return (
    <Card title="The room" actions={<ProjectorLink study={study} />}>
      <div>
        {invitation ? (
          <>
            <p className="text-sm">
              Join at {typedAddress(invitation)} with{" "}
              <strong className="whitespace-nowrap font-semibold">{groupedCode(invitation)}</strong>
            </p>
            <Disclosure label="Change the code">
              <p className="hint">
                It expires on <LocalTime at={invitation.expiresAt} />. Those who have joined need no
                new one.
              </p>
              {renew}
            </Disclosure>
          </>
        ) : (
          <div className="mb-3 space-y-2">
            <p className="text-sm">The code has expired.</p>
            {renew}
          </div>
        )}
        <Disclosure label={`Who is here: ${here} of ${panel.length}`}>
          <LongList
            label="The panel"
            entries={panel.toSorted(
              (one, other) => Number(other.attending) - Number(one.attending),
            )}
          >
            {(seat) => (
              <li key={seat.id} className="flex items-center justify-between gap-2">
                <span className="min-w-0">{seat.name}</span>
                <SeatBadge seat={seat} isVoting={ballot?.state === "voting"} />
              </li>
            )}
          </LongList>
        </Disclosure>
      </div>
    </Card>
  );
}
