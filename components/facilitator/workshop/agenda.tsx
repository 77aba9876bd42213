"use client";

import { type ReactNode, useState } from "react";
import { Card } from "@/components/ui/card";
import { LongList } from "@/components/ui/long-list";
import { Badge, ErrorNotice } from "@/components/ui/notice";
import { useLocked } from "@/components/ui/read-only";
import { useAction } from "@/components/ui/use-action";
import type { AgendaItem, ConsoleView } from "@/lib/shared/workshop-protocol";
import type { Send } from "./send";
import { ballotStatus } from "./wording";

const ITEMS_AT_FIRST = 8;

interface AgendaProps {
  view: ConsoleView;
  agenda: AgendaItem[];
  send: Send;
  /** Ways to add to it. */
  children: ReactNode;
}

export function Agenda({ view, agenda, send, children }: AgendaProps): ReactNode {
  const [search, setSearch] = useState("");
  const { error, run } = useAction();
  const isLocked = useLocked();
  const visits = new Map(view.visited.map((visit) => [visit.section, visit]));
  const done = view.visited.filter(({ state }) => state === "revealed").length;
  const words = search.toLowerCase().split(/\s+/);
  const found = agenda.filter(({ title, trail }) => {
    const text = [...trail, title].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return (
    <Card
      title="Agenda"
      hint={`${done} of ${agenda.length} done. Choose one to move everyone to it.`}
    >
      {agenda.length > ITEMS_AT_FIRST && (
        <input
          type="search"
          aria-label="Search the agenda"
          placeholder="Search"
          className="input"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <ErrorNotice message={error} />
      {found.length === 0 && <p className="hint">Nothing matches. Try fewer words, or add it.</p>}
      <LongList label="Items" entries={found} atFirst={ITEMS_AT_FIRST} className="-mx-2">
        {({ key, title, trail }) => {
          const visit = visits.get(key);
          return (
            <li key={key}>
              <button
                type="button"
                disabled={isLocked}
                aria-current={key === view.ballot?.section.key ? "step" : undefined}
                className="flex min-h-11 w-full items-center justify-between gap-2 rounded-lg px-2 py-1 text-left text-sm hover:bg-sunken aria-[current]:bg-accent-soft"
                onClick={() => run(() => send({ type: "move", section: key }))}
              >
                <span className="min-w-0">
                  <span className="block font-medium">{title}</span>
                  <span className="block truncate text-muted text-xs">{trail.join(" › ")}</span>
                </span>
                {visit && (
                  <Badge tone={visit.state === "revealed" ? "good" : "warn"}>
                    {ballotStatus(visit)}
                  </Badge>
                )}
              </button>
            </li>
          );
        }}
      </LongList>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">{children}</div>
    </Card>
  );
}
