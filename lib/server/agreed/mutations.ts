import { and, eq, isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type RoundRow, rounds, studies, workshops } from "@/db/schema";
import {
  type AgreedEntry,
  type ResultsUse,
  resultsUseSchema,
} from "@/lib/engine/agreed/agreed-value";
import { agreedFaults } from "@/lib/engine/agreed/check";
import { readAnswerCell, writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import type { Answer } from "@/lib/engine/questions/answer";
import { type Question, questionLabel, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { recordEvent } from "@/lib/server/audit/record";
import { notify } from "@/lib/server/platform/notifications";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { refuseIfArchived } from "@/lib/server/rounds/mutations";
import { latestRound } from "@/lib/server/rounds/queries";
import { allSections } from "@/lib/server/rounds/sections";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import { type AgreedChange, agreedChangeSchema } from "@/lib/shared/forms/agreed";

async function tellLiveWorkshop(tx: Database, studyId: string): Promise<void> {
  const live = await tx
    .update(workshops)
    .set({ version: sql`${workshops.version} + 1` })
    .where(and(eq(workshops.studyId, studyId), isNull(workshops.endedAt)))
    .returning({ id: workshops.id });
  if (live.length > 0) await notify(tx, studyId, "now");
}

function findQuestion(round: RoundRow, key: string): { question: Question; title: string } {
  for (const section of allSections(round)) {
    const question = section.questions.find((candidate) => candidate.key === key);
    if (question)
      return { question, title: `${sectionTitle(section)}: ${questionLabel(section, question)}` };
  }
  throw new Refusal(`That question is not in round ${round.number}.`);
}

function readValue(text: string, question: Question, title: string): Answer {
  const reading = readAnswerCell(text, question);
  if (!reading.ok) throw new Refusal(`${title}: ${reading.message}`);
  const answer = reading.answer ?? { form: "abstain" };
  const [fault] = agreedFaults(question, answer);
  if (fault) throw new Refusal(`${title}: ${fault}`);
  return answer;
}

/**
 * Records, changes or withdraws the agreed value of one question. `seen` is the `at` of the value
 * that the form showed, or null if it showed none.
 */
export async function setAgreedValue(
  access: StudyAccess,
  input: AgreedChange,
  seen?: unknown,
): Promise<void> {
  const { round: roundId, question: key, form } = accept(agreedChangeSchema, input);
  await changeStudy(access, async (tx, study) => {
    refuseIfArchived(study);
    const round = await latestRound(tx, study.id);
    if (round?.id !== roundId)
      throw new Refusal("Another round has been opened since. Reload the page.");
    const { question, title } = findQuestion(round, key);
    const answer = form && readValue(form.value, question, title);
    const stored = round.agreed.find((entry) => entry.question === key);
    if (!stored && !form) return;
    const now = stored ? `it is ${writeAnswerCell(stored.answer, question)}` : "it was withdrawn";
    refuseIfChanged(stored?.at, seen, now);

    const agreed: AgreedEntry[] = round.agreed.filter((entry) => entry !== stored);
    const detail = { round: round.number, question: key, title };
    if (form && answer) {
      const { reason } = form;
      const dissent = form.dissent || undefined;
      const at = new Date().toISOString();
      agreed.push({ question: key, answer, reason, dissent, round: round.number, at });
      const text = writeAnswerCell(answer, question);
      await recordEvent(tx, access.actor, "value.agreed", {
        ...detail,
        text,
        reason,
        note: dissent,
      });
    } else {
      await recordEvent(tx, access.actor, "value.withdrawn", detail);
    }
    await tx.update(rounds).set({ agreed }).where(eq(rounds.id, round.id));
    await tellLiveWorkshop(tx, study.id);
  });
}

export async function chooseResultsUse(access: StudyAccess, input: ResultsUse): Promise<void> {
  const resultsUse = accept(resultsUseSchema, input);
  await changeStudy(access, async (tx, study) => {
    refuseIfArchived(study);
    if (study.resultsUse === resultsUse) return;
    await tx.update(studies).set({ resultsUse }).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "results.based", { kind: resultsUse });
    await tellLiveWorkshop(tx, study.id);
  });
}
