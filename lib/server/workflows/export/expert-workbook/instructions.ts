import { questionsByKey, type Section } from "@/lib/engine/questions/questionnaire";
import { textCell, type WorkSheet } from "@/lib/files/sheets/write-xlsx";
import { writeGlossary } from "@/lib/server/sheet-plans/translated/glossary";
import {
  answerDigest,
  itemDigest,
  reasonDigest,
  writeWorkbookMark,
} from "@/lib/server/sheet-plans/workbook-mark";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import { answerIn, QUIET, WRAP } from "./cells";

export interface ExpertWorkbook {
  /** In the expert's language. */
  view: ExpertView;
  /** The same sections in the facilitator's words, in which the workbook is read back. */
  original: Section[];
  roundId: string;
  expert: string;
}

/** How many Latin letters fit a line. A Chinese character takes the room of two. */
const LINE_LENGTH = 100;

function markOf({ view, original, roundId, expert }: ExpertWorkbook): string[] {
  const digests = [...questionsByKey(original)].flatMap(([key, question]) => {
    const answer = answerIn(view, key);
    const rationale = view.entries[key]?.rationale;
    return [
      ...(answer ? [answerDigest(answer, question)] : []),
      ...(rationale ? [reasonDigest(rationale, key)] : []),
    ];
  });
  const items = view.sections.flatMap((section) =>
    section.kind === "rate" ? [itemDigest(section.item, section.title)] : [],
  );
  return writeWorkbookMark({ roundId, expert, original: new Set([...digests, ...items]) });
}

function heightOf(text: string): number {
  const rows = text
    .replace(/\p{Script=Han}/gu, "--")
    .split("\n")
    .reduce((sum, line) => sum + Math.ceil((line.length + 1) / LINE_LENGTH), 0);
  return Math.min(400, 6 + 15 * rows);
}

export function instructionsSheet(workbook: ExpertWorkbook, t: Translator): WorkSheet {
  const { view } = workbook;
  const { name, email } = view.facilitator;
  const asked = view.sections.some(({ kind }) => kind === "chance") ? "chance" : "rating";
  const round = String(view.round?.number);
  const lines = [
    t("workbook.owner", { expert: view.expertName, round, facilitator: name, email }),
    view.description,
    view.present ? t("workbook.controlsHelp") : "",
    t(`workbook.${asked}Help`),
    t(`workbook.${asked}Forms`),
    t(`workbook.${asked}Notes`),
    t("workbook.whenDone", { screen: t("questionnaire.excel"), email }),
  ].filter(Boolean);
  const marks = [...markOf(workbook), ...writeGlossary(view.sections)];
  const rows = [
    [textCell(view.title, { fontWeight: "bold", fontSize: 15, height: 28 })],
    ...lines.map((line) => [textCell(line, { ...WRAP, height: heightOf(line) })]),
    [],
    [textCell(t("workbook.leaveMark"), QUIET)],
    ...marks.map((line) => [textCell(line, { ...QUIET, height: 13 })]),
  ];
  return { name: t("workbook.instructions"), widths: [110], rows };
}
