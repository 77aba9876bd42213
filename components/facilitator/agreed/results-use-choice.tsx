"use client";

import { type ReactNode, useId, useOptimistic, useState } from "react";
import { Choice } from "@/components/ui/choice";
import { ErrorNotice } from "@/components/ui/notice";
import { useLocked } from "@/components/ui/read-only";
import { useAction } from "@/components/ui/use-action";
import type { ResultsUse } from "@/lib/engine/agreed/agreed-value";
import type { Outcome } from "@/lib/server/platform/refusal";

const CHOICES: [ResultsUse, string][] = [
  ["agreed", "Agreed values"],
  ["votes", "The votes"],
];

interface ResultsUseChoiceProps {
  value: ResultsUse;
  action: (use: ResultsUse) => Promise<Outcome>;
}

/** The study's choice between agreed values and the votes, saved as it is made. */
export function ResultsUseChoice({ value, action }: ResultsUseChoiceProps): ReactNode {
  const name = useId();
  const { error, run } = useAction();
  const [shown, show] = useOptimistic(value);
  const [isSaved, setSaved] = useState(false);
  const choose = (use: ResultsUse): void =>
    run(
      () => {
        show(use);
        return action(use);
      },
      () => setSaved(true),
    );
  return (
    <fieldset disabled={useLocked()} className="space-y-2">
      <legend className="font-medium text-sm">Where a value was agreed, results use</legend>
      <div className="flex gap-2">
        {CHOICES.map(([use, label]) => (
          <Choice key={use} name={name} checked={shown === use} onChange={() => choose(use)}>
            {label}
          </Choice>
        ))}
      </div>
      <p role="status" className="text-good text-sm">
        {isSaved && !error && "Saved. It applies from the next synthesis."}
      </p>
      <ErrorNotice message={error} />
    </fieldset>
  );
}
