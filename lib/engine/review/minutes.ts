// A workshop's minutes as a report gives them. They are worded already, so that a signed revision
// can keep them as they stood, and they hold no name beside a vote.

export interface MinutedQuestion {
  label: string;
  /** The first revealed vote in brief. */
  first: string;
  /** The last one, if there was a second. */
  last: string;
  /** How many changed their answer in the last vote, or empty. */
  changed: string;
  agreed?: { value: string; reason: string; dissent: string };
}

export interface MinutedItem {
  title: string;
  /** How often the room voted, and how its disagreement moved. */
  summary: string;
  questions: MinutedQuestion[];
  /** Those that the room was shown. */
  reasons: string[];
  /** How many questions and reasons were left out for length. */
  omitted: number;
}

export interface Minutes {
  roundNumber: number;
  /** As in 2030-01-31T12:00:00.000Z. */
  startedAt: string;
  endedAt: string | null;
  attendees: { id: string; name: string }[];
  items: MinutedItem[];
  /** How many more items were visited. */
  omitted: number;
  added: { kind: "item" | "cause" | "control"; name: string }[];
}
