import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { TextLink } from "@/components/ui/text-link";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import type { RoundSummary } from "@/lib/server/rounds/summaries";
import { count, list } from "@/lib/shared/text";

function subjectOf({ sections, controls, isOnControls, adopted }: RoundSummary): string {
  const quoted = (names: string[]): string =>
    list(
      names.map((name) => `“${name}”`),
      3,
    );
  if (adopted) return `Adopted the ratings with ${quoted(adopted)}`;
  if (isOnControls) return `On controls: ${quoted(controls)}`;
  const asked = sections === null ? "All questions" : count(sections, "section");
  return controls.length > 0 ? `${asked}, including ${quoted(controls)}` : asked;
}

function Times({ adopted, openedAt, closedAt }: RoundSummary): ReactNode {
  const opened = <LocalTime at={openedAt.toISOString()} />;
  if (adopted) return opened;
  if (!closedAt) return <>opened {opened}, still open</>;
  return (
    <>
      opened {opened}, closed <LocalTime at={closedAt.toISOString()} />
    </>
  );
}

interface RoundListProps {
  rounds: RoundSummary[];
  results: StoredResult[];
  openNext: ReactNode;
}

export function RoundList({ rounds, results, openNext }: RoundListProps): ReactNode {
  return (
    <Card title="Rounds" actions={openNext}>
      <ol className="divide-y text-sm">
        {rounds.map((round) => {
          const { number } = round;
          const stored = results.find(({ roundNumber }) => roundNumber === number);
          return (
            <li key={number} className="flex flex-wrap items-baseline gap-x-4 gap-y-1 py-2.5">
              <span className="font-semibold">Round {number}</span>
              <span className="flex-[1_1_16rem] text-muted">
                {subjectOf(round)}, <Times {...round} />
              </span>
              {stored ? (
                <TextLink href={stored.link}>Result of round {number}</TextLink>
              ) : (
                <span className="text-muted">No result</span>
              )}
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
