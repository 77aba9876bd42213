import type { RoundRow } from "@/db/schema";
import { controlsAskedIn, isAdoption } from "./sections";

export interface RoundSummary extends Pick<RoundRow, "number" | "openedAt" | "closedAt"> {
  /** How many it asked; null for all of the present state. */
  sections: number | null;
  /** The names of the controls that it asked about. */
  controls: string[];
  /** The names of the controls that it adopted; null for a round that asked. */
  adopted: string[] | null;
}

function adoptedSince(previous: RoundRow | undefined, round: RoundRow): string[] {
  const earlier = new Set(
    previous?.model.controls?.flatMap(({ id, adopted }) => (adopted ? id : [])),
  );
  const controls = round.model.controls ?? [];
  return controls.filter(({ id, adopted }) => adopted && !earlier.has(id)).map(({ name }) => name);
}

/** `rounds` is all of a study's, in order. */
export function summariseRounds(rounds: readonly RoundRow[]): RoundSummary[] {
  return rounds.map((round, position) => ({
    number: round.number,
    openedAt: round.openedAt,
    closedAt: round.closedAt,
    sections: round.asked?.length ?? null,
    controls: controlsAskedIn(round).map(({ name }) => name),
    adopted: isAdoption(round) ? adoptedSince(rounds[position - 1], round) : null,
  }));
}

/**
 * The numbers of the rounds between which the panel can be said to have moved or settled. A round
 * on controls asks about something else, and an adoption changes the system itself.
 */
export function comparableRounds(rounds: readonly RoundSummary[]): number[] {
  const start = rounds.findLastIndex(({ adopted }) => adopted !== null);
  return rounds
    .slice(Math.max(0, start))
    .filter(({ number, controls }) => number === 1 || controls.length === 0)
    .map(({ number }) => number);
}
