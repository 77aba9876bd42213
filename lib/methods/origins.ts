import { partsOf } from "@/lib/engine/methods/methods";
import { type Chapter, paragraph, table, words } from "@/lib/files/report/blocks";
import { KIND_NAMES } from "@/lib/shared/additions";
import type { ExportSource } from "./shared/export-source";
import type { Origin } from "./shared/stored-result";

const TITLE = "Where the items came from";

export function originText({ source, by, text, name, guideWord, isMerged }: Origin): string {
  if (source === "workshop") return "Added in a workshop";
  return [
    `${isMerged ? "Also proposed" : "Proposed"} by ${by ?? "a former expert"}`,
    text !== name && ` as “${text}”`,
    guideWord && `, prompted by “${guideWord}”`,
  ]
    .filter(Boolean)
    .join("");
}

/** One row for each of the result's parts and controls that has a recorded origin. */
function originRows({ model, verdicts }: ExportSource): string[][] {
  const parts = new Set(partsOf(model).map(({ id }) => id));
  const controls = new Set(model.controls?.map(({ id }) => id));
  const rows = new Map<string, { first: Origin; lines: string[] }>();
  for (const origin of verdicts.origins ?? []) {
    if (!(origin.kind === "control" ? controls : parts).has(origin.target)) continue;
    const key = `${origin.kind}/${origin.target}`;
    const row = rows.get(key) ?? { first: origin, lines: [] };
    row.lines.push(originText(origin));
    rows.set(key, row);
  }
  return [...rows.values()].map(({ first, lines }) => [
    first.name,
    KIND_NAMES[first.kind],
    lines.join(". "),
  ]);
}

const COLUMNS = [words("Added as", 3), words("Kind", 1.5), words("Origin", 6)];

export function originChapters(source: ExportSource): Chapter[] {
  const rows = originRows(source);
  if (rows.length === 0) return [];
  const lead = paragraph("These came from the panel. The facilitator listed all the others.");
  return [{ title: TITLE, blocks: [lead, ...table(COLUMNS, rows)] }];
}

export function originTables(source: ExportSource): { name: string; rows: string[][] }[] {
  const rows = originRows(source);
  if (rows.length === 0) return [];
  return [{ name: "Origins", rows: [COLUMNS.map(({ heading }) => heading), ...rows] }];
}
