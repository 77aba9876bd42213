import { count, shorten } from "@/lib/shared/text";

/** Of one kind, so that a thousand moved ranks do not bury a changed threshold. */
const MAX_LINES = 50;
const MAX_QUOTED_LENGTH = 300;
const MAX_SENTENCE_LENGTH = 2_000;

export function quote(text: string): string {
  return `“${shorten(text.replace(/\s+/g, " "), MAX_QUOTED_LENGTH)}”`;
}

export function firstLines(lines: string[], subject: string): string[] {
  if (lines.length <= MAX_LINES) return lines;
  const rest = count(lines.length - MAX_LINES, "more change");
  return [...lines.slice(0, MAX_LINES), `${rest} to ${subject} went unlisted.`];
}

/** Such as "rank from 2 to 1", or nothing. An empty text is a value that is not set. */
export function move(label: string, before = "", after = ""): string[] {
  if (before === after) return [];
  if (!before) return [`${label} set to ${after}`];
  return [after ? `${label} from ${before} to ${after}` : `${label} removed (it was ${before})`];
}

/** One sentence of all the moves, or none. */
export function sentence(subject: string, moves: string[]): string[] {
  if (moves.length === 0) return [];
  return [shorten(`${subject}: ${moves.join("; ")}.`, MAX_SENTENCE_LENGTH)];
}

interface Comparison<Entry> {
  added(entry: Entry): string;
  removed(entry: Entry): string;
  kept(before: Entry, after: Entry): string[];
}

/** Sentences on two lists whose entries are matched by id. Arrivals and departures come first. */
export function compareLists<Entry extends { id: string }>(
  before: readonly Entry[],
  after: readonly Entry[],
  { added, removed, kept }: Comparison<Entry>,
): string[] {
  const earlier = new Map(before.map((entry) => [entry.id, entry]));
  const later = new Set(after.map(({ id }) => id));
  return [
    ...after.filter(({ id }) => !earlier.has(id)).map(added),
    ...before.filter(({ id }) => !later.has(id)).map(removed),
    ...after.flatMap((entry) => {
      const was = earlier.get(entry.id);
      return was ? kept(was, entry) : [];
    }),
  ];
}
