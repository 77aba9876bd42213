import * as z from "zod/mini";
import { db } from "@/db/client";
import { questionsByKey } from "@/lib/engine/questions/questionnaire";
import { readBook } from "@/lib/files/sheets/read-book";
import {
  type Book,
  columnName,
  formatSheetProblem,
  type SheetProblem,
} from "@/lib/files/sheets/sheet";
import { sha256 } from "@/lib/server/platform/sha256";
import { changeResponse, refuseIfLocked } from "@/lib/server/responses/change-response";
import { entriesOf, sectionsFor } from "@/lib/server/responses/queries";
import { refusalFor } from "@/lib/server/responses/refusals";
import type { Respondent } from "@/lib/server/responses/respondent";
import { writeEntries } from "@/lib/server/responses/write-entries";
import { latestRound } from "@/lib/server/rounds/queries";
import { knownWordsOf, planImport } from "@/lib/server/sheet-plans/plan";
import { untranslated } from "@/lib/server/sheet-plans/translated/untranslated";
import { findWorkbookMark, type WorkbookMark } from "@/lib/server/sheet-plans/workbook-mark";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Language } from "@/lib/shared/i18n/languages";
import type { Translator } from "@/lib/shared/i18n/translator";
import type { ImportPreview } from "@/lib/shared/importing/preview";
import { changesFor, describeChanges, newerNotes } from "./answer-changes";
import type { Upload } from "./upload";

export type WorkbookPreview = Pick<
  ImportPreview,
  "problems" | "notes" | "changes" | "understood" | "fingerprint" | "applied"
>;

/** Says whom a workbook was made for, if not for this expert in this round. */
function otherOwner(
  mark: WorkbookMark,
  roundId: string,
  expert: string,
  t: Translator,
): string | undefined {
  if (mark.roundId !== roundId) return t("workbook.otherRound");
  return mark.expert === expert ? undefined : t("workbook.otherExpert");
}

/** A cell's flaw is in the reader's language already. The importer words other faults in English. */
function problemInWords(problem: SheetProblem, { sheets }: Book, t: Translator): string {
  const { sheet, row, column, message } = problem;
  const flaws = sheets.find(({ name }) => name === sheet)?.flaws;
  if (!sheet || row === undefined || column === undefined || !flaws?.[`${row},${column}`])
    return t("workbook.otherProblem", { detail: formatSheetProblem(problem) });
  return t("workbook.inCell", { sheet, row: String(row + 1), column: columnName(column), message });
}

/**
 * An expert's upload of their own workbook. It knows no other expert, and leaves submitting to
 * them.
 */
export async function importOwnWorkbook(
  respondent: Respondent,
  studyId: string,
  upload: Upload,
  language?: Language,
): Promise<WorkbookPreview> {
  const t = translatorFor(language);
  const current = await latestRound(db(), studyId);
  if (!current) throw refusalFor("noRound");
  const { model } = current;
  const knownWords = knownWordsOf({ model, panel: [] });
  const book = await readBook({
    bytes: upload.bytes,
    knownWords,
    encoding: upload.choices.encoding,
  });

  return changeResponse(
    respondent,
    z.object({ round: z.string() }),
    { round: current.id },
    async (change) => {
      const { tx, expert, round, response } = change;
      refuseIfLocked(round, response);
      const entries = await entriesOf(tx, response);
      const self = { id: expert.key, name: expert.name, email: expert.email, weight: 1 };
      const sections = await sectionsFor(tx, round, expert, entries);
      const readable = untranslated(book, sections, t);
      const plan = planImport(readable, {
        model,
        panel: [self],
        asked: { model, sections },
        expert: self.id,
        answersOnly: true,
        hints: {
          "sign-not-chosen": "Send this file to the facilitator, or use your own workbook.",
        },
      });
      const mark = findWorkbookMark(book);
      const foreign = mark && otherOwner(mark, round.id, self.id, t);
      const problems = foreign
        ? [foreign]
        : plan.problems.map((problem) => problemInWords(problem, readable, t));

      const changes = changesFor(plan.answers, self.id, entries, mark);
      const { written, replaced } = changes;
      const fingerprint = sha256(
        JSON.stringify([
          round.id,
          written.size,
          [...replaced.values()].map(({ revision }) => revision),
        ]),
      );
      const applied = upload.choices.confirm === fingerprint && problems.length === 0;
      if (applied) await writeEntries(change, written);
      const summary = t(replaced.size > 0 ? "workbook.toEnterAndReplace" : "workbook.toEnter", {
        count: written.size,
        replaced: replaced.size,
      });
      const shown = await sectionsFor(tx, round, expert, entries, language);
      const asRead = { sections: shown, questions: questionsByKey(shown) };
      return {
        problems,
        fingerprint,
        applied,
        notes: foreign ? [] : [...newerNotes(changes, t), ...plan.notes.map(formatSheetProblem)],
        changes: written.size > 0 && !foreign ? [summary] : [],
        understood: foreign ? [] : describeChanges(asRead, [changes], () => "", t),
      };
    },
  );
}
