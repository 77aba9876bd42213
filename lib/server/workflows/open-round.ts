import { sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type RoundRow, responses, rounds, type StudyRow } from "@/db/schema";
import { TooLarge } from "@/lib/engine/core/too-large";
import { checkModel } from "@/lib/engine/methods/methods";
import { requiredQuestions } from "@/lib/engine/questions/questionnaire";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { overlayControls, withoutControls } from "@/lib/methods/shared/register/overlay";
import { recordEvent } from "@/lib/server/audit/record";
import { panelOf } from "@/lib/server/panel/queries";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { inStage } from "@/lib/server/platform/threads/progress";
import { findResult, isOutOfDate } from "@/lib/server/results/queries";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { earlierRounds } from "@/lib/server/rounds/current-answers";
import { freezeFeedback } from "@/lib/server/rounds/feedback";
import { closeOpenRound, closeRound, refuseIfArchived } from "@/lib/server/rounds/mutations";
import { latestRound } from "@/lib/server/rounds/queries";
import { allSections, askedSections } from "@/lib/server/rounds/sections";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { type RoundPlan, roundPlanSchema } from "@/lib/shared/forms/round";

type Draft = Pick<RoundRow, "number" | "model" | "seeds" | "asked">;

/** What the next round would be, or why there can be none. */
function draftRound(
  study: StudyRow,
  previous: RoundRow | null,
  { after, items }: RoundPlan,
): Draft {
  refuseIfArchived(study);
  if ((previous?.id ?? null) !== after)
    throw new Refusal(`Round ${previous?.number} has been opened already. Reload the page.`);
  const [problem] = checkModel(withoutControls(study.model));
  if (problem)
    throw new Refusal(
      `Mend the model first. ${problem.about ? `${problem.about}: ` : ""}${problem.message}`,
    );

  const frozen = {
    number: (previous?.number ?? 0) + 1,
    model: overlayControls(study.model),
    seeds: study.weighting.seeds ?? [],
  };
  const sections = allSections(frozen);
  const chosen = new Set(items);
  const unchanged = new Set(previous ? unchangedKeys(allSections(previous), sections) : []);
  // A changed question has no standing answer, so it is asked whether chosen or not.
  const asked = sections.filter(
    (section) =>
      !items ||
      section.trail.some(({ id }) => chosen.has(id)) ||
      requiredQuestions(section).some(({ key }) => !unchanged.has(key)),
  );
  if (asked.length === 0 && sections.length > 0)
    throw new Refusal("There is nothing to ask: every value chosen is known from data.");
  return { ...frozen, asked: asked.length < sections.length ? asked.map(({ key }) => key) : null };
}

/** A round that gives no result, having no answers or no weights, is no reason not to ask again. */
async function synthesiseIfPossible(access: StudyAccess): Promise<void> {
  try {
    await synthesiseStudy(access);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof TooLarge)) throw error;
  }
}

/** Closes the round before and keeps its last result, then freezes the model for a new one. */
export async function openRound(access: StudyAccess, input: RoundPlan): Promise<void> {
  const plan = accept(roundPlanSchema, input);
  const previous = await latestRound(db(), access.study.id);
  if (previous) {
    // Checked first, so that a round is not closed for one that cannot open.
    draftRound(access.study, previous, plan);
    await closeRound(access, previous.id);
    const stored = await findResult(access);
    if (!stored || (await isOutOfDate(access, previous, stored)))
      await inStage(0, 0.3, () => synthesiseIfPossible(access));
  }
  await changeStudy(access, async (tx, study) => {
    const draft = draftRound(study, await latestRound(tx, study.id), plan);
    await closeOpenRound(tx, access);
    const round = only(
      await tx
        .insert(rounds)
        .values({ ...draft, studyId: study.id })
        .returning(),
    );
    const panel = await panelOf(tx, study.id);
    if (previous && panel.length > 0) {
      const started = await tx
        .insert(responses)
        .values(panel.map(({ id }) => ({ roundId: round.id, expertId: id })))
        .returning();
      await inStage(0.3, 0.5, () => carryAnswersOver(tx, round));
      await inStage(0.5, 1, () => freezeFeedback(tx, previous, round, started, plan.feedback));
    }
    await recordEvent(tx, access.actor, "round.opened", {
      round: round.number,
      sections: round.asked?.length,
      feedback: Boolean(previous) && plan.feedback,
    });
  });
}

/**
 * Fills in each expert's latest entry, submitted or not, for every question asked again in the same
 * words.
 */
async function carryAnswersOver(tx: Database, round: RoundRow): Promise<void> {
  const asked = askedSections(round).flatMap(({ key, questions }) => [
    key,
    ...questions.map((question) => question.key),
  ]);
  for (const { id, keys } of (await earlierRounds(tx, round)).reverse()) {
    await tx.execute(sql`
      insert into answers (response_id, question, answer, rationale, revision, updated_at)
      select later.id, question, answer, rationale, revision, updated_at
      from responses later
      join responses earlier on earlier.round_id = ${id} and earlier.expert_id = later.expert_id
      join answers on answers.response_id = earlier.id
      where later.round_id = ${round.id}
        and question in (select jsonb_array_elements_text(${JSON.stringify(asked.filter((key) => keys.has(key)))}::jsonb))
      on conflict do nothing`);
  }
}
