import { UnreadableFile } from "@/lib/files/unreadable-file";

// An answer recurs in every later round, result, piece of feedback and logged save. The compact
// archive stores each distinct answer or reason once, and puts its number wherever it stands.

export type PieceKind =
  "head" | "round" | "response" | "result" | "attachment" | "revision" | "event";

type Fields = Record<string, unknown>;

// A piece that is being read has not been checked yet, so any part of it may be anything.
const fieldsOf = (value: unknown): Fields =>
  typeof value === "object" && value !== null ? (value as Fields) : {};
const rowsOf = (value: unknown): Fields[] => Object.values(fieldsOf(value)).map(fieldsOf);

/** The objects in a piece that may hold an answer or a reason. */
function holdersIn(kind: PieceKind, piece: Fields): Fields[] {
  if (kind === "response") return [...rowsOf(piece.answers), ...rowsOf(piece.feedback)];
  if (kind === "result") return rowsOf(fieldsOf(piece.study).answers);
  if (kind === "event") return rowsOf(fieldsOf(piece.detail).entries);
  return [];
}

const SHARED_FIELDS = ["answer", "rationale", "earlier"];

/** In place, which keeps the order of fields that a result's fingerprint rests on. */
function replaceValues(
  kind: PieceKind,
  piece: unknown,
  replace: (value: unknown) => unknown,
): void {
  for (const holder of holdersIn(kind, fieldsOf(piece))) {
    for (const field of SHARED_FIELDS) {
      if (holder[field] !== undefined) holder[field] = replace(holder[field]);
    }
  }
}

export class ValueWriter {
  private readonly numbers = new Map<string, number>();

  /**
   * Puts numbers in place of the piece's values. Returns, as JSON, those that have not been met
   * before.
   */
  replaceIn(kind: PieceKind, piece: object): string[] {
    const added: string[] = [];
    replaceValues(kind, piece, (value) => {
      const text = JSON.stringify(value);
      if (!this.numbers.has(text)) {
        this.numbers.set(text, this.numbers.size);
        added.push(text);
      }
      return this.numbers.get(text);
    });
    return added;
  }
}

export class ValueReader {
  private readonly values: unknown[] = [];

  add(values: readonly unknown[]): void {
    for (const value of values) this.values.push(value);
  }

  restoreIn(kind: PieceKind, piece: unknown, line: number): void {
    replaceValues(kind, piece, (number) => {
      const value = typeof number === "number" ? this.values[number] : undefined;
      if (value === undefined)
        throw new UnreadableFile(`Line ${line} refers to an answer that the archive lacks.`);
      return value;
    });
  }
}
