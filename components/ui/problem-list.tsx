import type { ReactNode } from "react";
import { Notice } from "./notice";

const MOST_LISTED = 8;

export function ProblemList({ title, problems }: { title: string; problems: readonly string[] }): ReactNode {
  const distinct = [...new Set(problems)];
  if (distinct.length === 0) return null;
  return (
    <Notice tone="warn" title={title}>
      <ul className="list-disc space-y-1 pl-4">
        {distinct.slice(0, MOST_LISTED).map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
        {distinct.length > MOST_LISTED && <li>And {distinct.length - MOST_LISTED} more.</li>}
      </ul>
    </Notice>
  );
}
