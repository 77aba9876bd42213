"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/text-field";
import type { AgreedEntry } from "@/lib/engine/agreed/agreed-value";
import { agreedFaults } from "@/lib/engine/agreed/check";
import { middleVote } from "@/lib/engine/agreed/middle-vote";
import { readAnswerCell, writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import { answerInWords } from "@/lib/engine/notation/words";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import type { Outcome } from "@/lib/server/platform/refusal";
import { type AgreedForm, agreedFormSchema } from "@/lib/shared/forms/agreed";

function readBack(text: string, section: Section, question: Question): string {
  const reading = readAnswerCell(text, question);
  if (!reading.ok) return reading.message;
  if (reading.answer)
    return (
      agreedFaults(question, reading.answer)[0] ??
      `Reads as: ${answerInWords(section, question, reading.answer)}`
    );
  if (question.kind === "compare") return "3 if the first matters 3 times as much, or 1/3.";
  return question.kind === "severity" ? "A term's name." : "A number, a range or a term's name.";
}

interface AgreedValueFormProps {
  section: Section;
  question: Question;
  stored: AgreedEntry | undefined;
  votes: readonly Answer[];
  /** Null withdraws the value. */
  save: (form: AgreedForm | null, seen: unknown) => Promise<Outcome>;
  close: () => void;
}

export function AgreedValueForm(props: AgreedValueFormProps): ReactNode {
  const { section, question, stored, votes, save, close } = props;
  const form = useForm({
    resolver: zodResolver(agreedFormSchema),
    defaultValues: {
      value: writeAnswerCell(stored?.answer ?? middleVote(votes, question), question),
      reason: stored?.reason ?? "",
      dissent: stored?.dissent ?? "",
    },
  });
  const seen = stored?.at ?? null;
  const withdraw = stored && (
    <ActionButton action={() => save(null, seen)} onDone={close}>
      Withdraw
    </ActionButton>
  );
  return (
    <ActionForm
      form={form}
      action={save}
      seen={seen}
      submit="Record"
      onDone={close}
      extra={withdraw}
    >
      <TextField
        form={form}
        name="value"
        label="Agreed value"
        hint={readBack(form.watch("value"), section, question)}
      />
      <TextField form={form} name="reason" label="Reason" rows={2} />
      <TextField
        form={form}
        name="dissent"
        label="Dissent, if any"
        hint="What was held against it. It goes in the report, so name nobody who did not ask."
        rows={2}
      />
    </ActionForm>
  );
}
