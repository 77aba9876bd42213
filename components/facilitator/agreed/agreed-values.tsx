"use client";

import type { ReactNode } from "react";
import { DialogButton } from "@/components/ui/dialog";
import { LongList } from "@/components/ui/long-list";
import type { AgreedEntry } from "@/lib/engine/agreed/agreed-value";
import { answerInWords } from "@/lib/engine/notation/words";
import {
  type Question,
  questionLabel,
  type Section,
  sectionTitle,
} from "@/lib/engine/questions/questionnaire";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { AgreedChange } from "@/lib/shared/forms/agreed";
import type { Reveal } from "@/lib/shared/workshop-protocol";
import { AgreedValueForm } from "./agreed-form";

export type SetAgreedValue = (change: AgreedChange, seen?: unknown) => Promise<Outcome>;

interface AgreedValuesProps {
  /** The round's id. */
  round: string;
  section: Section;
  agreed: readonly AgreedEntry[];
  /** A new value starts as the middle one of these votes. */
  reveal?: Reveal;
  action: SetAgreedValue;
}

/** Each question of a section, with its agreed value or a way to record one. */
export function AgreedValues(props: AgreedValuesProps): ReactNode {
  const { round, section, agreed, reveal, action } = props;
  if (section.kind === "seed") return null;
  const questions: Question[] = section.questions;
  return (
    <LongList
      label={`Agreed values of ${sectionTitle(section)}`}
      entries={questions}
      className="divide-y"
    >
      {(question) => {
        const { key } = question;
        const label = questionLabel(section, question);
        const stored = agreed.find((entry) => entry.question === key);
        return (
          <li key={key} className="flex items-center justify-between gap-3 py-2 text-sm">
            <div className="min-w-0 break-words">
              <p>
                {label}
                {stored && (
                  <>
                    : <strong>{answerInWords(section, question, stored.answer)}</strong>
                  </>
                )}
              </p>
              {stored && <p className="text-muted">{stored.reason}</p>}
              {stored?.dissent && <p className="text-muted">Dissent: {stored.dissent}</p>}
            </div>
            <div className="shrink-0">
              <DialogButton
                label={
                  <>
                    {stored ? "Change" : "Agree a value"}
                    <span className="sr-only">: {label}</span>
                  </>
                }
                title={`Agree on ${label}`}
                description={sectionTitle(section)}
              >
                {(close) => (
                  <AgreedValueForm
                    section={section}
                    question={question}
                    stored={stored}
                    votes={reveal?.questions.find((shown) => shown.key === key)?.answers ?? []}
                    save={(form, seen) => action({ round, question: key, form }, seen)}
                    close={close}
                  />
                )}
              </DialogButton>
            </div>
          </li>
        );
      }}
    </LongList>
  );
}
