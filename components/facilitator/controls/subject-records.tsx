"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod/mini";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { LinkedText } from "@/components/ui/linked-text";
import { LocalTime } from "@/components/ui/local-time";
import { TextField } from "@/components/ui/text-field";
import { reasonSchema } from "@/lib/engine/panel/records";
import { type Named, textSchema } from "@/lib/engine/validation/fields";
import type { Acceptance } from "@/lib/methods/shared/stored-result";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { SubjectActions } from "./register";

// What can be on record about an item besides its controls: a note, and a reason to accept it.

interface TextFormProps {
  label: string;
  hint?: string;
  schema: z.ZodMiniString<string>;
  text: string;
  submit: string;
  save: (text: string, seen: unknown) => Promise<Outcome>;
  close: () => void;
}

function TextForm({ label, hint, schema, text, submit, save, close }: TextFormProps): ReactNode {
  const form = useForm({
    resolver: zodResolver(z.object({ text: schema })),
    defaultValues: { text },
  });
  return (
    <ActionForm
      form={form}
      seen={text}
      action={(values, seen) => save(values.text, seen)}
      submit={submit}
      onDone={close}
    >
      <TextField form={form} name="text" label={label} hint={hint} rows={4} />
    </ActionForm>
  );
}

interface SubjectProps {
  subject: Named & { acceptance?: Acceptance };
  actions: SubjectActions;
}

export function AcceptButton({ subject, actions }: SubjectProps): ReactNode {
  const { id, name, acceptance } = subject;
  return (
    <DialogButton
      look={acceptance ? "quiet" : "plain"}
      label={
        <>
          {acceptance ? "Edit the reason" : "Accept the risk"}
          <span className="sr-only"> of {name}</span>
        </>
      }
      title={`Accept the risk of “${name}”`}
      description="The reason goes on record with your name and the time. You can withdraw it."
    >
      {(close) => (
        <TextForm
          label="Why this risk can be borne as it is"
          schema={reasonSchema}
          text={acceptance?.reason ?? ""}
          submit="Record the reason"
          save={(reason, seen) => actions.accept(id, reason, seen)}
          close={close}
        />
      )}
    </DialogButton>
  );
}

function RecordBox({ text, children }: { text: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="rounded-lg border px-3 pt-2 text-sm">
      <p className="wrap-anywhere whitespace-pre-line">{text}</p>
      <div className="-ml-3 flex flex-wrap pb-1">{children}</div>
    </div>
  );
}

export function AcceptanceRecord({ subject, actions }: SubjectProps): ReactNode {
  if (!subject.acceptance) return null;
  const { reason, by, at } = subject.acceptance;
  const text = (
    <>
      <span className="text-muted">
        Accepted by {by}, <LocalTime at={at} />:
      </span>{" "}
      <LinkedText text={reason} />
    </>
  );
  return (
    <RecordBox text={text}>
      <AcceptButton subject={subject} actions={actions} />
      <ActionButton
        look="quiet"
        action={() => actions.accept(subject.id, null, reason)}
        confirm={{
          title: "Withdraw the acceptance?",
          text: `“${subject.name}” will no longer count as accepted. History keeps the reason.`,
          label: "Withdraw it",
        }}
      >
        Withdraw
      </ActionButton>
    </RecordBox>
  );
}

export function NoteRecord({ subject, note, actions }: SubjectProps & { note: string }): ReactNode {
  const { id, name } = subject;
  const text = (
    <>
      <span className="text-muted">Note:</span> <LinkedText text={note} />
    </>
  );
  return (
    <RecordBox text={text}>
      <ActionButton look="quiet" action={() => actions.makeNoteAControl(id, note)}>
        Make it a control
      </ActionButton>
      <ActionButton look="quiet" action={() => actions.makeNoteAReason(id, note)}>
        Make it a reason to accept
      </ActionButton>
      <DialogButton look="quiet" label="Edit the note" title={`Note on “${name}”`}>
        {(close) => (
          <TextForm
            label="Note"
            hint="Empty it to remove the note."
            schema={textSchema}
            text={note}
            submit="Save the note"
            save={(typed, seen) => actions.saveNote(id, typed, seen)}
            close={close}
          />
        )}
      </DialogButton>
    </RecordBox>
  );
}
