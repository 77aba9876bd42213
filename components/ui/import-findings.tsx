"use client";

import type { ReactNode } from "react";
import { Notice } from "./notice";
import { useTranslator } from "./translator";

export function Lines({ label, lines }: { label: string; lines: readonly string[] }): ReactNode {
  return (
    <ul
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must take focus
      tabIndex={0}
      className="max-h-72 list-disc space-y-1 overflow-y-auto pl-5 empty:hidden"
    >
      {[...new Set(lines)].map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

/** All that is wrong with a file, and all that is worth knowing about it. */
export function ImportFindings({
  problems,
  notes = [],
}: {
  problems: readonly string[];
  notes?: readonly string[];
}): ReactNode {
  const t = useTranslator();
  return (
    <>
      {problems.length > 0 && (
        <Notice tone="bad" urgent title={t("files.toMend", { count: problems.length })}>
          <Lines label={t("files.problems")} lines={problems} />
        </Notice>
      )}
      {notes.length > 0 && (
        <Notice tone="warn">
          <Lines label={t("files.notes")} lines={notes} />
        </Notice>
      )}
    </>
  );
}
