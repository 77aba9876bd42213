import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { experts, responses, rounds } from "@/db/schema";
import type { Expert } from "@/lib/engine/panel/records";
import type { Study } from "@/lib/engine/study/study-file";
import { exampleById, exampleSchema } from "@/lib/methods/templates";
import type { Account } from "@/lib/server/accounts/sign-ins";
import { accept } from "@/lib/server/platform/refusal";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import type { ImportedEntry } from "@/lib/server/responses/insert-entries";
import { insertEntries } from "@/lib/server/responses/insert-entries";
import { newReceipt } from "@/lib/server/responses/receipt";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { findStudyAccess } from "@/lib/server/studies/access";
import { insertStudy } from "@/lib/server/studies/create";

async function insertExpert(
  tx: Database,
  studyId: string,
  study: Study,
  expert: Expert,
): Promise<string> {
  const { id: key, name, weight } = expert;
  const position = study.experts.indexOf(expert);
  const exclusions = study.exclusions
    ?.filter((row) => row.expert === key)
    .map(({ group, reason }) => ({ group, reason }));
  const values = { studyId, key, position, name, weight, exclusions };
  return only(await tx.insert(experts).values(values).returning()).id;
}

/** Answers first, since a remark may share its key with one, and then the first stays. */
function entriesOf(study: Study, expert: Expert): ImportedEntry[] {
  const answers = study.answers
    .filter((row) => row.expert === expert.id)
    .map(({ question, answer, rationale }) => ({ question, answer, rationale }));
  const remarks = (study.remarks ?? [])
    .filter((row) => row.expert === expert.id)
    .map(({ about, text }) => ({ question: about, rationale: text }));
  return [...answers, ...remarks];
}

async function insertFirstRound(tx: Database, studyId: string, study: Study): Promise<string> {
  const at = new Date().toISOString();
  const agreed = study.agreed?.map((value) => ({ ...value, round: 1, at }));
  const values = { studyId, number: 1, model: study.model, agreed, seeds: study.weighting?.seeds };
  return only(await tx.insert(rounds).values(values).returning({ id: rounds.id })).id;
}

/**
 * Stores a study file as a new study. If it has answers, they are an open round in which every
 * expert has submitted.
 */
export function storeStudy(account: Account, study: Study): Promise<string> {
  return db().transaction(async (tx) => {
    const { title, description = "", model, settings, weighting, appraisal, offeredForms } = study;
    const content = {
      title,
      description,
      model,
      settings,
      weighting,
      appraisal,
      offeredForms,
      resultsUse: study.resultsUse,
    };
    const studyId = await insertStudy(tx, account, content, { from: "study file" });
    const hasJudgements = study.answers.length > 0 || Boolean(study.agreed?.length);
    const roundId = hasJudgements && (await insertFirstRound(tx, studyId, study));
    const now = new Date();
    for (const [position, expert] of study.experts.entries()) {
      reportProgress(position / study.experts.length);
      const expertId = await insertExpert(tx, studyId, study, expert);
      if (!roundId) continue;
      const submission = {
        roundId,
        expertId,
        startedAt: now,
        submittedAt: now,
        receipt: newReceipt(),
        onPaper: expert.onPaper,
      };
      const response = only(await tx.insert(responses).values(submission).returning());
      await insertEntries(tx, response.id, entriesOf(study, expert));
    }
    return studyId;
  });
}

export async function createExample(account: Account, example: string): Promise<string> {
  const studyId = await storeStudy(account, exampleById(accept(exampleSchema, example)));
  const access = await findStudyAccess(account, { study: studyId });
  if (access) await synthesiseStudy(access);
  return studyId;
}
