import * as z from "zod/mini";
import type { Item } from "@/lib/engine/items/item";
import { ratingKey } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Book, Sheet } from "@/lib/files/sheets/sheet";

// The last sheet of an exported worksheet holds the study as it was exported. Whatever differs from
// that on the first sheet is somebody's edit.

export const WORKSHEET_NAME = "Worksheet";
export const ORIGIN_NAME = "Credence data";
export const ID_HEADING = "Row id";

const MARK = "credence-worksheet 1";
/** A cell holds 32,767 characters. */
const CHUNK_LENGTH = 30_000;
/** Ends each piece at both sides, so that no reader trims it or takes it for a formula. */
const FENCE = "|";

const sheetColumnSchema = z.object({
  heading: z.string(),
  kind: z.enum([
    "reference",
    "level",
    "name",
    "description",
    "text",
    "score",
    "figure",
    "control",
    "id",
  ]),
  /** The id of the model's column or parameter, or of a control's field, or a level's depth from 0. */
  id: z.string(),
});

const originSchema = z.object({
  /** A study file. */
  study: z.looseObject({ model: z.unknown() }),
  scoredByTeam: z.boolean(),
  columns: z.array(sheetColumnSchema),
  /** What each score's cell said, by question key. */
  scores: z.record(z.string(), z.string()),
  /** What each cell of controls said, by item id and then by field. */
  controls: z.optional(z.record(z.string(), z.record(z.string(), z.string()))),
});

export type SheetColumn = z.infer<typeof sheetColumnSchema>;
export type Origin = z.infer<typeof originSchema>;

/** What a row's cell says when it is exported. Empty for a figure. */
export function exportedText(
  { scores, controls }: Pick<Origin, "scores" | "controls">,
  { item, place }: { item: Item; place: readonly string[] },
  { kind, id }: SheetColumn,
): string {
  if (kind === "level") return place[Number(id)] ?? "";
  if (kind === "text") return lookUp(item.texts, id) ?? "";
  if (kind === "score") return lookUp(scores, ratingKey(item.id, id)) ?? "";
  if (kind === "control") return lookUp(lookUp(controls, item.id), id) ?? "";
  return kind === "figure" ? "" : (item[kind] ?? "");
}

export function writeOrigin(origin: Origin): string[][] {
  // Spreadsheet programs drop or change some characters, so these go as escapes.
  const json = JSON.stringify(origin).replace(
    /[\p{C}\p{Zl}\p{Zp}]|[\u{10000}-\u{10FFFF}]/gu,
    (character) =>
      character
        .split("")
        .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
        .join(""),
  );
  const rows = [
    ["Leave this sheet as it is. Credence reads the rest of the study from it."],
    [MARK],
  ];
  for (let from = 0; from < json.length; from += CHUNK_LENGTH)
    rows.push([FENCE + json.slice(from, from + CHUNK_LENGTH) + FENCE]);
  return rows;
}

export function findOriginSheet({ sheets }: Book): Sheet | undefined {
  return sheets.find(({ rows }) => rows[1]?.[0] === MARK);
}

/** Undefined if the sheet has been damaged. */
export function readOrigin({ rows }: Sheet): Origin | undefined {
  const pieces = rows.slice(2).map(([cell = ""]) => cell.slice(FENCE.length, -FENCE.length));
  try {
    return originSchema.parse(JSON.parse(pieces.join("")));
  } catch {
    return undefined;
  }
}
