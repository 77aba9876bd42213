import { and, eq, inArray, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import {
  analyses,
  answers,
  auditEvents,
  decisions,
  type ExpertRow,
  experts,
  feedback,
  mails,
  releasedReasons,
  responses,
  results,
  rounds,
  type StudyRow,
  studies,
} from "@/db/schema";
import { queueAnalysis } from "@/lib/analysis/queue";
import { recordEvent } from "@/lib/audit/record";
import type { Study } from "@/lib/engine/study/study-file";
import { inOwnThread } from "@/lib/jobs/in-thread";
import { resultColumns, studyColumns, studyTextOf, wholeResultOf } from "@/lib/results/storage";
import { basisOf } from "@/lib/results/study-file";
import { shutGate } from "@/lib/rounds/gate";
import { latestRound } from "@/lib/rounds/queries";
import { submissionsUpTo } from "@/lib/rounds/standing";
import { changeStudy, type StudyAccess } from "@/lib/studies/access";
import { type Eraser, eraser } from "./eraser";
import { lockExpert } from "./mutations";
import { panelOf } from "./queries";

const differs = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);

async function formerNames(tx: Database, { studyId, key }: ExpertRow): Promise<string[]> {
  const changes = await tx
    .select()
    .from(auditEvents)
    .where(and(eq(auditEvents.studyId, studyId), eq(auditEvents.action, "expert.changed")));
  return changes.flatMap(({ detail: { expert, name } }) => (expert === key && typeof name === "string" ? [name] : []));
}

async function eraseInRounds(tx: Database, studyId: string, erase: Eraser): Promise<void> {
  const ofStudy = tx.select({ id: rounds.id }).from(rounds).where(eq(rounds.studyId, studyId));
  for (const { id, returned } of await tx.select().from(responses).where(inArray(responses.roundId, ofStudy))) {
    if (differs(returned, erase(returned)))
      await tx
        .update(responses)
        .set({ returned: erase(returned) })
        .where(eq(responses.id, id));
    const [shown] = await tx.select().from(feedback).where(eq(feedback.responseId, id));
    if (shown && differs(shown, erase(shown)))
      await tx.update(feedback).set(erase(shown)).where(eq(feedback.responseId, id));
    for (const { question, rationale } of await tx
      .select()
      .from(answers)
      .where(and(eq(answers.responseId, id), sql`${answers.rationale} <> ''`))) {
      // With a new revision, so that a browser which holds the old words does not put them back unasked.
      const erased = { rationale: erase.text(rationale), revision: "erased" };
      if (erased.rationale !== rationale)
        await tx
          .update(answers)
          .set(erased)
          .where(and(eq(answers.responseId, id), eq(answers.question, question)));
    }
  }
  const released = await tx.delete(releasedReasons).where(inArray(releasedReasons.roundId, ofStudy)).returning();
  for (const reason of released) await tx.insert(releasedReasons).values(erase(reason));
  for (const { id, message } of await tx.select().from(mails).where(inArray(mails.roundId, ofStudy)))
    if (erase.text(message) !== message)
      await tx
        .update(mails)
        .set({ message: erase.text(message) })
        .where(eq(mails.id, id));
}

async function eraseInHistory(tx: Database, { studyId, key }: ExpertRow, erase: Eraser): Promise<void> {
  const { id, action, detail } = auditEvents;
  // Saves outnumber all else, and most hold no words.
  const wordless = sql`${action} = 'answers.saved' and ${detail}::text !~ '"rationale": "[^"]' and ${detail}->>'expert' <> ${key}`;
  for (const event of await tx
    .select()
    .from(auditEvents)
    .where(and(eq(auditEvents.studyId, studyId), sql`not (${wordless})`))) {
    const erased = erase(
      event.action === "expert.changed" && event.detail.expert === key
        ? { ...event.detail, name: undefined }
        : event.detail,
    );
    if (differs(erased, event.detail)) await tx.update(auditEvents).set({ detail: erased }).where(eq(id, event.id));
  }
}

/** No figure is computed again. Returns each fingerprint that changed, so that an earlier report can still be traced. */
async function eraseInResults(tx: Database, studyId: string, erase: Eraser): Promise<{ from: string; to: string }[]> {
  const changed = [];
  for (const { id } of await tx
    .select({ id: results.id })
    .from(results)
    .innerJoin(rounds, eq(rounds.id, results.roundId))
    .where(eq(rounds.studyId, studyId))) {
    for (const kept of await tx.select().from(results).where(eq(results.id, id))) {
      const study: Study = erase(JSON.parse(await studyTextOf(kept)));
      const result = erase(wholeResultOf(kept));
      // A warning may name the expert, in words that only the engine can be trusted to repeat.
      if (result.warnings.some(({ expert }) => expert === erase.key))
        result.warnings = (await inOwnThread("synthesise", study)).warnings;
      const columns = { ...(await studyColumns(study)), ...resultColumns(study, result) };
      if (columns.sha256 === kept.sha256) continue;
      await tx.update(results).set(columns).where(eq(results.id, id));
      await tx.delete(analyses).where(eq(analyses.resultId, id));
      await queueAnalysis(tx, id);
      changed.push({ from: kept.sha256, to: columns.sha256 });
    }
  }
  return changed;
}

async function basisNow(tx: Database, study: StudyRow): Promise<string> {
  const round = await latestRound(tx, study.id);
  return round ? basisOf(study, round, await submissionsUpTo(tx, round)) : "";
}

/** Takes an expert's name, address and time zone out of everything that the study keeps. Their answers stay, and count. */
export function eraseExpert(access: StudyAccess, id: string): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    await shutGate(tx, study.id);
    const expert = await lockExpert(tx, study.id, id);
    const [panel, basis] = [await panelOf(tx, study.id), await basisNow(tx, study)];
    const erase = eraser(expert, await formerNames(tx, expert), panel, study.model);
    await tx.delete(mails).where(eq(mails.expertId, id));
    await tx
      .update(experts)
      .set({ key: erase.key, name: erase.alias, email: null, timeZone: null, linkVersion: expert.linkVersion + 1 })
      .where(eq(experts.id, id));
    for (const member of panel.filter(({ exclusions }) => exclusions.length > 0))
      await tx
        .update(experts)
        .set({ exclusions: erase(member.exclusions) })
        .where(eq(experts.id, member.id));
    const weighting = erase(study.weighting);
    await tx.update(studies).set({ weighting }).where(eq(studies.id, study.id));
    for (const decision of await tx.delete(decisions).where(eq(decisions.studyId, study.id)).returning())
      await tx.insert(decisions).values(erase(decision));
    await eraseInRounds(tx, study.id, erase);
    await eraseInHistory(tx, expert, erase);
    const fingerprints = await eraseInResults(tx, study.id, erase);
    // A result that was up to date still is.
    const ofStudy = inArray(
      results.roundId,
      tx.select({ id: rounds.id }).from(rounds).where(eq(rounds.studyId, study.id)),
    );
    await tx
      .update(results)
      .set({ basis: await basisNow(tx, { ...study, weighting }) })
      .where(and(ofStudy, eq(results.basis, basis)));
    await recordEvent(tx, access.actor, "expert.erased", { expert: erase.key, fingerprints });
  });
}
