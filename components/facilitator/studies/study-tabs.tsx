"use client";

import clsx from "clsx";
import Link from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import {
  PROPOSALS_SEGMENT,
  STAGES,
  type Stage,
  type StudyPage,
  WORKSHEET_SEGMENT,
} from "./study-stages";

const TAB =
  "whitespace-nowrap border-transparent border-b-2 py-2 font-medium text-muted text-sm -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-accent";

interface StudyTabsProps {
  study: string;
  hasWorksheet: boolean;
  /** Proposing is open, or proposals are waiting. */
  hasProposals: boolean;
}

/** A wide screen shows every stage's pages. A narrow one shows the stages, and the pages of one. */
export function StudyTabs({ study, hasWorksheet, hasProposals }: StudyTabsProps): ReactNode {
  const current = useSelectedLayoutSegment() ?? "";
  const hrefOf = ({ segment }: StudyPage): string => `/studies/${study}${segment && `/${segment}`}`;
  const isCurrent = ({ pages }: Stage): boolean => pages.some(({ segment }) => segment === current);
  const isOffered = ({ segment }: StudyPage): boolean => {
    if (segment === PROPOSALS_SEGMENT) return hasProposals || segment === current;
    return hasWorksheet || segment !== WORKSHEET_SEGMENT;
  };

  return (
    <nav aria-label="Study" className="print:hidden">
      <div className="flex justify-between rounded-lg border bg-surface p-0.5 lg:hidden">
        {STAGES.map((stage) => (
          <Link
            key={stage.name}
            href={hrefOf(stage.pages[0])}
            aria-current={isCurrent(stage) ? "step" : undefined}
            className="flex-auto whitespace-nowrap rounded-md px-1 py-2 text-center font-medium text-muted text-sm aria-[current]:bg-accent-soft aria-[current]:text-accent"
          >
            {stage.name}
          </Link>
        ))}
      </div>
      <ul className="flex flex-wrap gap-y-2 border-b">
        {STAGES.map((stage) => (
          <li
            key={stage.name}
            className={clsx(
              "lg:border-l lg:px-3 lg:first:border-l-0 lg:first:pl-0",
              !isCurrent(stage) && "max-lg:hidden",
            )}
          >
            <span
              className={clsx(
                "block font-semibold text-xs uppercase tracking-wider max-lg:hidden",
                isCurrent(stage) ? "text-accent" : "text-ink",
              )}
            >
              {stage.name}
            </span>
            <div className="flex gap-x-6 max-lg:px-2 lg:gap-x-3">
              {stage.pages.filter(isOffered).map((page) => (
                <Link
                  key={page.segment}
                  href={hrefOf(page)}
                  aria-current={page.segment === current ? "page" : undefined}
                  className={TAB}
                >
                  {page.label}
                </Link>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </nav>
  );
}
