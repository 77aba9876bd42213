import type { Answer } from "./answer";

/** PostgreSQL gives an object's fields back in an order of its own. */
function withSortedFields(_: string, value: unknown): unknown {
  if (!value || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

export function isSameAnswer(
  one: Answer | null | undefined,
  other: Answer | null | undefined,
): boolean {
  return (
    JSON.stringify(one ?? null, withSortedFields) ===
    JSON.stringify(other ?? null, withSortedFields)
  );
}
