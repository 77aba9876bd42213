import * as z from "zod/mini";
import { db } from "@/db/client";
import { readBook } from "@/lib/files/sheets/read-book";
import { formatSheetProblem } from "@/lib/files/sheets/sheet";
import { sha256 } from "@/lib/server/platform/sha256";
import { changeResponse, refuseIfLocked } from "@/lib/server/responses/change-response";
import { entriesOf, sectionsFor } from "@/lib/server/responses/queries";
import type { Respondent } from "@/lib/server/responses/respondent";
import { writeEntries } from "@/lib/server/responses/write-entries";
import { latestRound } from "@/lib/server/rounds/queries";
import { knownWordsOf, planImport } from "@/lib/server/sheet-plans/plan";
import { findWorkbookMark, type WorkbookMark } from "@/lib/server/sheet-plans/workbook-mark";
import { refusalFor } from "@/lib/server/responses/refusals";
import type { ImportPreview } from "@/lib/shared/importing/preview";
import { count } from "@/lib/shared/text";
import { changesFor, describeChanges, newerNotes } from "./answer-changes";
import type { Upload } from "./upload";

export type WorkbookPreview = Pick<
  ImportPreview,
  "problems" | "notes" | "changes" | "understood" | "fingerprint" | "applied"
>;

/** What a workbook was made for, if not for this expert in this round. */
function otherOwner(mark: WorkbookMark, roundId: string, expert: string): string | undefined {
  if (mark.roundId !== roundId) return "another round or study";
  return mark.expert === expert ? undefined : "another expert";
}

/**
 * An expert's upload of their own workbook. It knows no other expert, and leaves submitting to
 * them.
 */
export async function importOwnWorkbook(
  respondent: Respondent,
  studyId: string,
  upload: Upload,
): Promise<WorkbookPreview> {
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
      const plan = planImport(book, {
        model,
        panel: [self],
        asked: { model, sections: await sectionsFor(tx, round, expert, entries) },
        expert: self.id,
        answersOnly: true,
        hints: {
          "sign-not-chosen": "Send this file to the facilitator, or use your own workbook.",
        },
      });
      const mark = findWorkbookMark(book);
      const foreign = mark && otherOwner(mark, round.id, self.id);
      const problems = foreign
        ? [
            `This workbook was made for ${foreign}. Download your own, and copy your answers into it.`,
          ]
        : plan.problems.map(formatSheetProblem);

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
      const summary = `${count(written.size, "answer")} to enter${replaced.size > 0 ? `, of which ${replaced.size} in place of what is saved now` : ""}.`;
      return {
        problems,
        fingerprint,
        applied,
        notes: foreign ? [] : [...newerNotes(changes), ...plan.notes.map(formatSheetProblem)],
        changes: written.size > 0 && !foreign ? [summary] : [],
        understood: foreign ? [] : describeChanges(plan.answers, [changes], () => ""),
      };
    },
  );
}
