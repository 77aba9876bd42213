import type { RoundRow } from "@/db/schema";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { allSections, askedSections, controlsAskedIn, isAdoption, isOnControls } from "./sections";

export interface RoundSummary extends Pick<RoundRow, "number" | "openedAt" | "closedAt"> {
  /** How many it asked; null for all of the present state. */
  sections: number | null;
  /** The names of the controls that it asked about. */
  controls: string[];
  isOnControls: boolean;
  /** False where it asks only about controls, and about what had changed since the round before. */
  revisitsPresent: boolean;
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

function revisitsPresent(previous: RoundRow | undefined, round: RoundRow): boolean {
  if (!previous || controlsAskedIn(round).length === 0) return true;
  const present = askedSections(round).filter(({ supposing }) => !supposing);
  const unchanged = new Set(unchangedKeys(allSections(previous), present));
  return present.some(({ key }) => unchanged.has(key));
}

/** `rounds` is all of a study's, in order. */
export function summariseRounds(rounds: readonly RoundRow[]): RoundSummary[] {
  return rounds.map((round, position) => ({
    number: round.number,
    openedAt: round.openedAt,
    closedAt: round.closedAt,
    sections: round.asked?.length ?? null,
    controls: controlsAskedIn(round).map(({ name }) => name),
    isOnControls: isOnControls(round),
    revisitsPresent: revisitsPresent(rounds[position - 1], round),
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
    .filter((round) => round.revisitsPresent)
    .map(({ number }) => number);
}
