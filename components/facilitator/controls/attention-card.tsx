"use client";

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { LongList } from "@/components/ui/long-list";
import { Badge } from "@/components/ui/notice";
import type { Attention, ControlConcern, Subject } from "@/lib/methods/attention";
import { AddControlButton, EditControlButton } from "./control-buttons";
import type { SubjectActions } from "./register";
import { AcceptanceRecord, AcceptButton, NoteRecord } from "./subject-records";

/** Few enough that the controls themselves stay in reach below. */
const ROWS_AT_FIRST = 5;
const LIST = "divide-y border-t text-sm [&>li]:py-3";
const HEADING = "flex min-w-0 grow basis-72 flex-wrap items-center gap-x-2 gap-y-1";

function ConcernRow({ control }: { control: ControlConcern }): ReactNode {
  return (
    <li aria-label={control.name} className="flex items-center justify-between gap-2">
      <p className={HEADING}>
        <b className="wrap-anywhere font-medium">{control.name}</b>
        {control.isOverdue && <Badge tone="bad">Overdue</Badge>}
        <span className="text-muted">{control.concerns.join(" ")}</span>
      </p>
      <EditControlButton control={control} />
    </li>
  );
}

function SubjectHeading({ subject }: { subject: Subject }): ReactNode {
  return (
    <p className={HEADING}>
      <b className="wrap-anywhere font-medium">{subject.name}</b>
      {subject.reasons.map((reason) => (
        <Badge key={reason} tone="warn">
          {reason}
        </Badge>
      ))}
    </p>
  );
}

interface AttentionProps {
  attention: Attention;
  actions: SubjectActions;
}

export function AttentionCard({ attention, actions }: AttentionProps): ReactNode {
  const { controls, subjects } = attention;
  if (controls.length === 0 && subjects.length === 0) return null;
  return (
    <Card title="Needs attention">
      {controls.length > 0 && (
        <LongList
          label="Controls that need attention"
          entries={controls}
          atFirst={ROWS_AT_FIRST}
          className={LIST}
        >
          {(control) => <ConcernRow key={control.id} control={control} />}
        </LongList>
      )}
      {subjects.length > 0 && (
        <LongList
          label="Risks to decide on"
          entries={subjects}
          atFirst={ROWS_AT_FIRST}
          className={LIST}
        >
          {(subject) => (
            <li key={subject.id} aria-label={subject.name} className="space-y-2">
              <div className="flex flex-wrap items-center gap-2">
                <SubjectHeading subject={subject} />
                {subject.isOpen && (
                  <>
                    <AddControlButton subject={subject} />
                    <AcceptButton subject={subject} actions={actions} />
                  </>
                )}
              </div>
              {subject.note && (
                <NoteRecord subject={subject} note={subject.note} actions={actions} />
              )}
            </li>
          )}
        </LongList>
      )}
    </Card>
  );
}

export function AcceptedCard({ attention: { accepted }, actions }: AttentionProps): ReactNode {
  if (accepted.length === 0) return null;
  return (
    <Card title="Accepted risks">
      <LongList label="Accepted risks" entries={accepted} atFirst={ROWS_AT_FIRST} className={LIST}>
        {(subject) => (
          <li key={subject.id} aria-label={subject.name} className="space-y-2">
            <SubjectHeading subject={subject} />
            <AcceptanceRecord subject={subject} actions={actions} />
          </li>
        )}
      </LongList>
    </Card>
  );
}
