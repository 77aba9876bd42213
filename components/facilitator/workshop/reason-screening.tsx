"use client";

import type { ReactNode } from "react";
import { CheckBox } from "@/components/ui/check-list";
import { Disclosure } from "@/components/ui/disclosure";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { type Question, questionLabel } from "@/lib/engine/questions/questionnaire";
import { count } from "@/lib/shared/text";
import {
  type BallotView,
  type ConsoleView,
  MIN_ANONYMOUS_VOTERS,
} from "@/lib/shared/workshop-protocol";
import type { Send } from "./send";

interface ScreeningProps {
  view: ConsoleView;
  ballot: BallotView;
  send: Send;
}

function ReasonChoices({ view, ballot, send }: ScreeningProps): ReactNode {
  const { error, run } = useAction();
  const { section } = ballot;
  const about = (key: string): string => {
    const question = section.questions.find((one: Question) => one.key === key);
    return question ? `${questionLabel(section, question)}: ` : "";
  };
  return (
    <fieldset className="space-y-2">
      <legend className="font-medium text-sm">
        Reasons to show. Untick one to hold it back, such as one that gives its author away.
      </legend>
      {view.reasons.map(({ id, question, text, held }) => (
        <CheckBox
          key={id}
          checked={!held}
          onChange={(isShown) =>
            run(() => send({ type: "hold", ballot: ballot.id, reason: id, held: !isShown }))
          }
        >
          <span className="text-muted">{about(question)}</span>
          <q className={held ? "line-through" : undefined}>{text}</q>
        </CheckBox>
      ))}
      <ErrorNotice message={error} />
    </fieldset>
  );
}

/** What to check before the reveal. A reason can still be taken down after it. */
export function ReasonScreening(props: ScreeningProps): ReactNode {
  const { reasons, voters } = props.view;
  const { state } = props.ballot;
  if (state === "voting") return null;
  if (state === "revealed")
    return (
      reasons.length > 0 && (
        <Disclosure label="Change which reasons are shown">
          <ReasonChoices {...props} />
        </Disclosure>
      )
    );
  return (
    <>
      {voters === 0 && <Notice tone="warn" title="Nobody has voted, so there is nothing to show" />}
      {voters > 0 && voters < MIN_ANONYMOUS_VOTERS && (
        <Notice
          tone="warn"
          title={`With only ${count(voters, "vote")}, people can tell whose answer is whose`}
        />
      )}
      {reasons.length > 0 ? (
        <ReasonChoices {...props} />
      ) : (
        <p className="hint">Nobody gave a reason, so there is none to screen.</p>
      )}
    </>
  );
}
