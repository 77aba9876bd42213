import { randomUUID } from "node:crypto";
import { and, eq, or, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import {
  analyses,
  auditEvents,
  experts,
  mails,
  results,
  type StudyRow,
  studies,
} from "@/db/schema";
import type { Study } from "@/lib/engine/study/study-file";
import { recordEvent } from "@/lib/server/audit/record";
import { lockExpert } from "@/lib/server/panel/mutations";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { type Eraser, eraser } from "@/lib/server/privacy/eraser";
import { rewordsModel, STUDY_FILE, type StudyTable, TABLES } from "@/lib/server/privacy/fields";
import { peopleIn } from "@/lib/server/privacy/people";
import {
  type Change,
  changesIn,
  SCOPES,
  storeChanges,
  WITH_WORDS,
} from "@/lib/server/privacy/stored-rows";
import { vocabularyOf } from "@/lib/server/privacy/vocabulary";
import { rewrite } from "@/lib/server/privacy/walk";
import { discardChangedFiles, readWordings } from "@/lib/server/reports/erasure";
import { queueAnalysis } from "@/lib/server/results/analysis-queue";
import { studyColumns, studyTextOf, synthesiseColumns } from "@/lib/server/results/storage";
import { basisOf } from "@/lib/server/results/study-file";
import { submissionsUpTo } from "@/lib/server/rounds/current-answers";
import { latestRound } from "@/lib/server/rounds/queries";
import { lockStudyExclusively } from "@/lib/server/rounds/study-lock";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import {
  allTranslations,
  storeTranslations,
  withoutRewritten,
} from "@/lib/server/translations/stored";
import { freezeRevisions } from "@/lib/server/workflows/report/revision-files";

interface Fingerprints {
  from: string;
  to: string;
}

/** A result changes together with its study file, and its analysis is then made again. */
const ERASED_WITH_RESULTS: StudyTable[] = ["results", "analyses"];

/** The rows of a table that erasure can change, where it is not all of them. */
function rowsToRead(name: StudyTable, { policy, key }: Eraser, formerKey: string): SQL | undefined {
  if (policy.renamed.size > 0) return undefined;
  if (name !== "auditEvents" || key === formerKey) return WITH_WORDS[name];
  return or(WITH_WORDS[name], sql`${auditEvents.detail}->>'expert' = ${formerKey}`);
}

/** With a new revision, a browser that holds the old words does not put them back unasked. */
function revised(name: StudyTable, { primaryKey, cells }: Change, study: StudyRow): Change {
  if (name === "answers") return { primaryKey, cells: { ...cells, revision: randomUUID() } };
  if (name === "studies" && "model" in cells)
    return { primaryKey, cells: { ...cells, modelRevision: study.modelRevision + 1 } };
  return { primaryKey, cells };
}

async function eraseInTables(
  tx: Database,
  study: StudyRow,
  erase: Eraser,
  formerKey: string,
): Promise<void> {
  const tables = (Object.keys(TABLES) as StudyTable[]).filter(
    (name) => !ERASED_WITH_RESULTS.includes(name),
  );
  for (const [position, name] of tables.entries()) {
    reportProgress(position / tables.length / 2);
    for await (const changes of changesIn(
      tx,
      name,
      study.id,
      erase.policy,
      rowsToRead(name, erase, formerKey),
    )) {
      const page = changes.map((change) => revised(name, change, study));
      await storeChanges(tx, name, page);
    }
  }
}

/** Undefined where the result holds nothing of the expert. */
async function eraseInResult(
  tx: Database,
  id: string,
  { policy, key, names }: Eraser,
): Promise<Fingerprints | undefined> {
  const kept = only(await tx.select().from(results).where(eq(results.id, id)));
  const named: Study = JSON.parse(await studyTextOf(kept));
  const study = rewrite(named, STUDY_FILE, policy);
  if (study === named) return undefined;
  let result = rewrite(kept.result, TABLES.results.result, policy);
  // The engine's sentences name items and experts, in words that only the engine can be trusted to
  // repeat.
  const recomputed = rewordsModel(named.model, policy) ? synthesiseColumns(study) : undefined;
  const isWarnedOf = result.warnings.some(
    ({ expert, message }) => expert === key || names.some((name) => message.includes(name)),
  );
  if (isWarnedOf && !recomputed)
    result = { ...result, warnings: synthesiseColumns(study).result.warnings };
  const columns = { ...(await studyColumns(study)), result, ...recomputed };
  await tx.update(results).set(columns).where(eq(results.id, id));
  await tx.delete(analyses).where(eq(analyses.resultId, id));
  await queueAnalysis(tx, id);
  return { from: kept.sha256, to: columns.sha256 };
}

/** Returns each fingerprint that changed, so that an earlier report can still be traced. */
async function eraseInResults(
  tx: Database,
  studyId: string,
  erase: Eraser,
): Promise<Fingerprints[]> {
  const kept = await tx
    .select({ id: results.id })
    .from(results)
    .where(SCOPES.results.ofStudy(studyId))
    .orderBy(results.createdAt);
  const changed = [];
  for (const [position, { id }] of kept.entries()) {
    reportProgress((1 + position / kept.length) / 2);
    const fingerprints = await eraseInResult(tx, id, erase);
    if (fingerprints) changed.push(fingerprints);
  }
  return changed;
}

async function basisNow(tx: Database, studyId: string): Promise<string> {
  const study = only(await tx.select().from(studies).where(eq(studies.id, studyId)));
  const round = await latestRound(tx, studyId);
  return round ? basisOf(study, round, await submissionsUpTo(tx, round)) : "";
}

/**
 * Takes an expert's name, address and time zone out of everything that the study keeps. Their
 * answers stay, and count.
 */
export async function eraseExpert(access: StudyAccess, id: string): Promise<void> {
  await changeStudy(access, async (tx, study) => {
    await lockStudyExclusively(tx, study.id);
    const expert = await lockExpert(tx, study.id, id);
    const basis = await basisNow(tx, study.id);
    const sent = await tx
      .delete(mails)
      .where(eq(mails.expertId, id))
      .returning({ address: mails.address });
    const addresses = [...new Set(sent.flatMap(({ address }) => address ?? []))];
    const erase = eraser(
      expert,
      addresses,
      await peopleIn(tx, study),
      await vocabularyOf(tx, study),
    );
    await tx
      .update(experts)
      .set({ linkVersion: expert.linkVersion + 1 })
      .where(eq(experts.id, id));
    const wordings = await readWordings(tx, study.id);
    const translated = await allTranslations(tx, study.id);
    await storeTranslations(tx, study.id, withoutRewritten(translated, erase.policy.text));
    await eraseInTables(tx, study, erase, expert.key);
    const fingerprints = await eraseInResults(tx, study.id, erase);
    await discardChangedFiles(tx, study.id, wordings);
    // A result that was up to date still is.
    await tx
      .update(results)
      .set({ basis: await basisNow(tx, study.id) })
      .where(and(SCOPES.results.ofStudy(study.id), eq(results.basis, basis)));
    await recordEvent(tx, access.actor, "expert.erased", { expert: erase.key, fingerprints });
  });
  await freezeRevisions(access);
}
