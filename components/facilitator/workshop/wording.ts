import type { BallotView, Invitation, Tally } from "@/lib/shared/workshop-protocol";

export const STATE_NAMES = {
  voting: "Voting",
  closed: "Closed",
  revealed: "Revealed",
} as const;

export function ballotStatus({ vote, state }: Pick<BallotView, "vote" | "state">): string {
  return vote > 1 ? `Vote ${vote}: ${STATE_NAMES[state].toLowerCase()}` : STATE_NAMES[state];
}

export function tallyText({ answered, expected }: Tally): string {
  return `${answered} of ${expected} ${answered === 1 ? "has" : "have"} answered`;
}

export function hereText(here: number): string {
  if (here === 0) return "Nobody is here yet";
  return here === 1 ? "1 person is here" : `${here} people are here`;
}

export function groupedCode({ code }: Invitation): string {
  return code.replace(/(\d{3})(?=\d)/g, "$1 ");
}

/** A browser supplies "https://" by itself, but may not fall back to plain HTTP. */
export function typedAddress({ page }: Invitation): string {
  return page.replace(/^https:\/\//, "");
}

/** The parts of the system above a section, without the item itself. */
export function trailText({ section }: BallotView): string {
  return section.trail
    .filter(({ id }) => !("item" in section && id === section.item))
    .map(({ name }) => name)
    .join(" › ");
}
