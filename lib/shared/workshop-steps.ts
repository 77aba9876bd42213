import type { AgendaItem, BallotState, Command, ConsoleView } from "./workshop-protocol";

export interface Step {
  label: string;
  command: Command;
}

export interface Steps {
  /** Null once there is nowhere left to go. */
  main: Step | null;
  others: Step[];
}

/** The first item after the present one that is not finished, going round to the start. */
export function nextItem(
  { ballot, visited }: ConsoleView,
  agenda: readonly AgendaItem[],
): AgendaItem | undefined {
  const finished = new Set(
    visited.filter(({ state }) => state === "revealed").map(({ section }) => section),
  );
  const present = agenda.findIndex(({ key }) => key === ballot?.section.key);
  const following = [...agenda.slice(present + 1), ...agenda.slice(0, Math.max(0, present))];
  return following.find(({ key }) => !finished.has(key));
}

/** What the facilitator can do now, and which of it comes next. */
export function stepsFor(view: ConsoleView, agenda: readonly AgendaItem[]): Steps {
  const { ballot, visited, canVoteAgain } = view;
  const next = nextItem(view, agenda);
  const move: Step | null = next
    ? {
        label: ballot ? "Next item" : "Go to the first item",
        command: { type: "move", section: next.key },
      }
    : null;
  const disputed: Step[] =
    visited.length < agenda.length
      ? [
          {
            label: "Most disputed next",
            command: { type: "next-disputed", from: ballot?.id ?? null },
          },
        ]
      : [];
  if (!ballot) return { main: move, others: disputed };

  const step = (label: string, type: "close" | "reopen" | "reveal" | "vote-again"): Step => ({
    label,
    command: { type, ballot: ballot.id },
  });
  const byState: Record<BallotState, Steps> = {
    voting: {
      main: step("Close the vote", "close"),
      others: move ? [{ ...move, label: "Skip this item" }] : [],
    },
    closed: { main: step("Reveal", "reveal"), others: [step("Reopen the vote", "reopen")] },
    revealed: {
      main: move,
      others: [...(canVoteAgain ? [step("Vote again", "vote-again")] : []), ...disputed],
    },
  };
  return byState[ballot.state];
}
