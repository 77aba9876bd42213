import { inBatches } from "@/db/rows";
import { writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Question } from "@/lib/engine/questions/questionnaire";
import type { Book } from "@/lib/files/sheets/sheet";
import { sha256 } from "@/lib/server/platform/sha256";

export interface WorkbookMark {
  roundId: string;
  expert: string;
  /**
   * Digests of the answers and reasons that it was made with, so that a cell left as it was is
   * known as such.
   */
  original: ReadonlySet<string>;
}

const ORIGINAL = "credence-original ";

const digest = (text: string): string => sha256(text).slice(0, 10);

export const answerDigest = (answer: Answer, question: Question): string =>
  digest(`${question.key} ${writeAnswerCell(answer, question)}`);
export const reasonDigest = (reason: string, key: string): string =>
  digest(`${key}: ${reason.replace(/\s+/g, "")}`);
/** So that a translated name, which the model does not hold, can be checked against its id. */
export const itemDigest = (id: string, title: string): string =>
  digest(`${id} is ${title.replace(/[^\p{L}\p{N}]/gu, "")}`);

/** The lines written into an offline workbook, so that it is known again when it comes back. */
export function writeWorkbookMark({ roundId, expert, original }: WorkbookMark): string[] {
  return [
    `credence-workbook 1 ${roundId} ${expert}`,
    ...[...inBatches([...original])].map((batch) => ORIGINAL + batch.join(" ")),
  ];
}

export function findWorkbookMark({ sheets }: Book): WorkbookMark | undefined {
  const cells = sheets.flatMap(({ rows }) => rows.slice(0, 150).flat());
  const [, roundId, expert] =
    cells.map((cell) => /^credence-workbook 1 (\S+) (\S+)$/.exec(cell)).find(Boolean) ?? [];
  const original = new Set(
    cells.filter((cell) => cell.startsWith(ORIGINAL)).flatMap((cell) => cell.split(" ")),
  );
  return roundId && expert ? { roundId, expert, original } : undefined;
}
