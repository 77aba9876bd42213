import type { Book } from "@/lib/sheets/sheet";

/** Written into an offline workbook, so that it is known again when it comes back. */
export function workbookMark(roundId: string, expert: string): string {
  return `credence-workbook 1 ${roundId} ${expert}`;
}

export function findWorkbookMark({ sheets }: Book): { roundId: string; expert: string } | undefined {
  const cells = sheets.flatMap(({ rows }) => rows.slice(0, 40).flat());
  const [, roundId, expert] = cells.map((cell) => /^credence-workbook 1 (\S+) (\S+)$/.exec(cell)).find(Boolean) ?? [];
  return roundId && expert ? { roundId, expert } : undefined;
}
