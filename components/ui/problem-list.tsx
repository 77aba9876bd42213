import type { ReactNode } from "react";
import { Notice } from "./notice";

export function ProblemList({
  title,
  problems,
  most = 8,
}: {
  title: string;
  problems: readonly string[];
  most?: number;
}): ReactNode {
  const distinct = [...new Set(problems)];
  if (distinct.length === 0) return null;
  return (
    <Notice tone="warn" title={title}>
      <ul className="list-disc space-y-1 pl-4">
        {distinct.slice(0, most).map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
        {distinct.length > most && <li>And {distinct.length - most} more.</li>}
      </ul>
    </Notice>
  );
}
