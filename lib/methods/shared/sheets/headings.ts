import { presentKey } from "@/lib/engine/controls/keys";
import type { Named } from "@/lib/engine/validation/fields";
import { fold, type Sheet } from "@/lib/files/sheets/sheet";
import type { Layout, SheetKind } from "@/lib/shared/importing/layout";
import { EMAIL, EXPERT, HEADINGS } from "./heading-words";

/** How far down a sheet is searched for what it holds. */
export const GUESSING_ROWS = 200;
const HEADING_SEARCH_ROWS = 50;
const SEARCH_COLUMNS = 200;

const QUESTION_KEY = /^(rate|compare|seed|chance|severity)\//;
const NUMBERING = /^\d+([.,]\d+)*\.?$/;

export const HEADING_WORDS: string[] = Object.values(HEADINGS).flatMap((roles) =>
  Object.values(roles).flat(),
);
const FOLDED_HEADINGS = new Set(HEADING_WORDS.map(fold));

/** Without a unit or range in brackets, or a mark at the end. */
const bare = (heading: string): string =>
  fold(heading.replace(/\s*[([][^)\]]*[)\]]\s*$/, "").replace(/[.:*]+$/, ""));

/**
 * By its name or id, or by a word that only its name has, as in "Severity" for "Consequence
 * severity".
 */
export function parameterNamed<Parameter extends Named>(
  heading: string,
  parameters: readonly Parameter[],
): Parameter | undefined {
  const whole = fold(heading);
  const short = bare(heading);
  const tests: ((parameter: Parameter) => boolean)[] = [
    ({ name }) => fold(name) === whole,
    ({ name }) => bare(name) === short,
    ({ id }) => fold(id) === short,
    ({ name }) =>
      short.length > 2 &&
      !FOLDED_HEADINGS.has(short) &&
      name
        .split(/\s+/)
        .map(fold)
        .some((word) => word === short || (short.length === 3 && word.startsWith(short))),
  ];
  if (short === "") return undefined;
  return tests.map((test) => parameters.filter(test)).find((found) => found.length === 1)?.[0];
}

function roleOf(heading: string, kind: SheetKind, parameters: readonly Named[]): string {
  if (heading === "" || heading.length > 250) return "";
  if (kind === "ratings") {
    const reasonFor = /^reason(?: for|:) (.+)$/i.exec(heading)?.[1];
    const parameter = parameterNamed(reasonFor ?? heading, parameters);
    if (parameter) return `${reasonFor ? "reason" : "rate"}:${parameter.id}`;
  }
  const plain = bare(heading).replace(/^(level|l|tier)\d+$/, "level");
  return (
    Object.entries(HEADINGS[kind] ?? {}).find(([, words]) =>
      words.some((word) => fold(word) === plain),
    )?.[0] ?? ""
  );
}

/**
 * Only levels may repeat. Of other columns with one role the first is taken, except that keys come
 * last.
 */
function rolesIn(
  cells: readonly string[],
  kind: SheetKind,
  parameters: readonly Named[],
): string[] {
  const roles = cells.map((cell) => roleOf(cell, kind, parameters));
  const isKept = (role: string, column: number): boolean =>
    role === "level" ||
    column === (role === "question" ? roles.lastIndexOf(role) : roles.indexOf(role));
  return roles.map((role, column) =>
    isKept(role, column) && cells[column] !== cells[column - 1] ? role : "",
  );
}

/**
 * The part of a sheet that is searched for its kind, so that a vast one is judged as quickly as
 * any.
 */
export function cornerOf(sheet: Sheet): Sheet {
  return {
    ...sheet,
    rows: sheet.rows
      .slice(0, 2 * HEADING_SEARCH_ROWS)
      .map((cells) => cells.slice(0, SEARCH_COLUMNS)),
  };
}

/** The rows in which a heading is looked for. */
export function candidateRows({ rows }: Sheet, chosenRow?: number): number[] {
  return chosenRow === undefined ? [...rows.slice(0, HEADING_SEARCH_ROWS).keys()] : [chosenRow];
}

/** The first filled cells of a column, below its heading. */
export function sampleOf({ rows }: Sheet, headerRow: number, column: number): string[] {
  return rows
    .slice(headerRow + 1, headerRow + 1 + HEADING_SEARCH_ROWS)
    .map((cells) => cells[column] ?? "")
    .filter(Boolean);
}

export function holdsNumbers(sheet: Sheet, headerRow: number, column: number): boolean {
  const cells = sampleOf(sheet, headerRow, column);
  return (
    cells.length > 0 &&
    cells.filter((cell) => /^[-−–+]?\d[\d.,/]*$/.test(cell.normalize("NFKC"))).length * 2 >=
      cells.length
  );
}

/**
 * On a sheet without items, where a name or an id can only be a person's. R leaves that column's
 * heading empty.
 */
export function expertColumnIn(headings: readonly string[]): number | undefined {
  const plain = headings.map(bare);
  const headed = [EXPERT, ["name", "full name"], EMAIL, ["id"]].map((words) =>
    plain.findIndex((heading) => words.map(fold).includes(heading)),
  );
  const unheaded = plain.findIndex(Boolean) - 1;
  return [...headed, unheaded].find((column) => column >= 0);
}

/**
 * Finds the heading below any title rows: the first row in which the most columns are recognised.
 */
export function recogniseColumns(
  sheet: Sheet,
  kind: SheetKind,
  parameters: readonly Named[],
  headerRow?: number,
): Layout {
  const { rows } = sheet;
  const layouts = candidateRows(sheet, headerRow).map((row) => ({
    kind,
    headerRow: row,
    roles: rolesIn(rows[row] ?? [], kind, parameters),
  }));
  const [best] = layouts.sort(
    (one, other) => other.roles.filter(Boolean).length - one.roles.filter(Boolean).length,
  );
  if (!best?.roles.some(Boolean)) return { kind, headerRow: headerRow ?? -1, roles: [] };
  return { ...best, roles: rolesByContent(sheet, best) };
}

/** Corrects the roles that a heading leaves in doubt, by the cells below it. */
function rolesByContent(sheet: Sheet, { kind, headerRow, roles }: Layout): string[] {
  return roles.map((role, column) => {
    // "Question" may head a question's key, or its words.
    if (role === "question") {
      if (sampleOf(sheet, headerRow, column).some((cell) => QUESTION_KEY.test(presentKey(cell))))
        return role;
      return roles.includes("parameter") ? "" : "parameter";
    }
    // "Item" or "Id" may head numbers such as 1.2.3, beside the column with the names.
    if (!["level", "id"].includes(role) || roles.includes("parent")) return role;
    const cells = sampleOf(sheet, headerRow, column);
    const isNumbering =
      cells.length > 0 &&
      cells.every((cell) => NUMBERING.test(cell)) &&
      roles.some((other, place) => other === "level" && place !== column);
    if (!isNumbering) return role;
    if (kind === "items" && !roles.includes("number")) return "number";
    return role === "level" ? "" : role;
  });
}
