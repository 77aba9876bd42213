"use client";

import { type ReactNode, useState } from "react";
import { Button } from "./button";

interface LongListProps<Entry> {
  label: string;
  entries: readonly Entry[];
  /** How many are shown at first. */
  atFirst?: number;
  className?: string;
  /** An `li` with its key. */
  children: (entry: Entry) => ReactNode;
}

const AT_FIRST = 12;
const MORE = 200;

/** Shows the first few of what may be thousands, and more on request. */
export function LongList<Entry>({
  label,
  entries,
  atFirst = AT_FIRST,
  className = "divide-y text-sm [&>li]:py-1.5",
  children,
}: LongListProps<Entry>): ReactNode {
  const [shown, setShown] = useState(atFirst);
  const left = entries.length - shown;
  return (
    <div>
      <ul aria-label={label} className={className}>
        {entries.slice(0, shown).map(children)}
      </ul>
      {left > 0 && (
        <Button look="quiet" className="-ml-3.5" onClick={() => setShown(shown + MORE)}>
          {left > MORE
            ? `Show ${MORE} more of ${left.toLocaleString("en")}`
            : `Show the other ${left}`}
        </Button>
      )}
    </div>
  );
}
