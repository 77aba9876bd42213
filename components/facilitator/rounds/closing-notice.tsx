import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { list } from "@/lib/shared/text";

export interface ClosingRound {
  number: number;
  /** The names of those who have not submitted in it. */
  waiting: string[];
}

/** Says that going on closes the open round, and whose answers it would close without. */
export function ClosingNotice({ number, waiting }: ClosingRound): ReactNode {
  if (waiting.length === 0)
    return <p className="text-sm">This closes round {number}, in which everyone has submitted.</p>;
  return (
    <Notice tone="warn" title={`This closes round ${number} for good`}>
      <p>
        {list(waiting, 10)} {waiting.length === 1 ? "has" : "have"} not submitted there, so nothing
        that they entered in it will count.
      </p>
    </Notice>
  );
}
