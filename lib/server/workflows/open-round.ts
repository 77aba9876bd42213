import { sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type ResponseRow, type RoundRow, responses, rounds, type StudyRow } from "@/db/schema";
import { isOnOffer } from "@/lib/engine/controls/model";
import {
  checkModel,
  controlSections,
  type Model,
  questionnaire,
} from "@/lib/engine/methods/methods";
import {
  questionsByKey,
  requiredQuestions,
  type Section,
} from "@/lib/engine/questions/questionnaire";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { overlayControls, withoutControls } from "@/lib/methods/shared/register/overlay";
import { recordEvent } from "@/lib/server/audit/record";
import { panelOf } from "@/lib/server/panel/queries";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { inStage } from "@/lib/server/platform/threads/progress";
import { insertEntries } from "@/lib/server/responses/insert-entries";
import { carriedAgreed } from "@/lib/server/rounds/agreed";
import { entriesIn } from "@/lib/server/rounds/answer-sheets";
import { earlierRounds, gatherCurrentAnswers } from "@/lib/server/rounds/current-answers";
import { freezeFeedback } from "@/lib/server/rounds/feedback";
import { closeOpenRound, closeRound, refuseIfArchived } from "@/lib/server/rounds/mutations";
import { latestRound } from "@/lib/server/rounds/queries";
import { allSections, askedSections, controlsAskedIn } from "@/lib/server/rounds/sections";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { type RoundPlan, roundPlanSchema } from "@/lib/shared/forms/round";
import { catchUpTeam, keepResult } from "./end-round";

type Draft = Pick<RoundRow, "number" | "model" | "seeds" | "asked">;

function sectionsOfControls(model: Model, ids: readonly string[]): Section[] {
  for (const id of ids) {
    const control = model.controls?.find((other) => other.id === id);
    if (!control)
      throw new Refusal("A chosen control has been removed meanwhile. Reload the page.");
    if (!isOnOffer(control))
      throw new Refusal(
        `“${control.name}” has been ${control.adopted ? "adopted" : "rejected"}, so there is nothing to ask about it.`,
      );
  }
  const sections = controlSections(model).filter(
    ({ supposing }) => supposing && ids.includes(supposing.id),
  );
  if (sections.length === 0)
    throw new Refusal(
      "There is nothing to ask: every value with these controls is typed as known.",
    );
  return sections;
}

/** What the next round would be, or why there can be none. */
function draftRound(
  study: StudyRow,
  previous: RoundRow | null,
  { after, items, controls }: RoundPlan,
): Draft {
  refuseIfArchived(study);
  if ((previous?.id ?? null) !== after)
    throw new Refusal(`Round ${previous?.number} has been opened already. Reload the page.`);
  const [problem] = checkModel(withoutControls(study.model));
  if (problem)
    throw new Refusal(
      `Mend the model first. ${problem.about ? `${problem.about}: ` : ""}${problem.message}`,
    );

  const model = overlayControls(study.model);
  const frozen = { number: (previous?.number ?? 0) + 1, model, seeds: study.weighting.seeds ?? [] };
  const sections = questionnaire(model, frozen.seeds);
  const unchanged = new Set(previous ? unchangedKeys(allSections(previous), sections) : []);
  // A changed question has no standing answer, so it is asked whether chosen or not.
  const hasChanged = (section: Section): boolean =>
    requiredQuestions(section).some(({ key }) => !unchanged.has(key));
  if (controls) {
    const asked = [...sections.filter(hasChanged), ...sectionsOfControls(model, controls)];
    return { ...frozen, asked: asked.map(({ key }) => key) };
  }
  const chosen = new Set(items);
  const asked = sections.filter(
    (section) => !items || section.trail.some(({ id }) => chosen.has(id)) || hasChanged(section),
  );
  if (asked.length === 0 && sections.length > 0)
    throw new Refusal("There is nothing to ask: every value chosen is known from data.");
  return { ...frozen, asked: asked.length < sections.length ? asked.map(({ key }) => key) : null };
}

/** Closes the round before and keeps its last result, then freezes the model for a new one. */
export async function openRound(access: StudyAccess, input: RoundPlan): Promise<void> {
  const plan = accept(roundPlanSchema, input);
  let previous = await latestRound(db(), access.study.id);
  if (previous) {
    // Checked first, so that a round is not closed for one that cannot open.
    draftRound(access.study, previous, plan);
    // A team's scores follow its worksheet, so a reworded row need not be scored again.
    if (plan.controls) previous = await catchUpTeam(access, previous);
    plan.after = previous.id;
    await closeRound(access, previous.id);
    await inStage(0, 0.3, () => keepResult(access));
  }
  await changeStudy(access, async (tx, study) => {
    const latest = await latestRound(tx, study.id);
    const draft = draftRound(study, latest, plan);
    const agreed = carriedAgreed(latest, draft.model, askedSections(draft));
    await closeOpenRound(tx, access);
    const round = only(
      await tx
        .insert(rounds)
        .values({ ...draft, agreed, studyId: study.id })
        .returning(),
    );
    const panel = await panelOf(tx, study.id);
    if (previous && panel.length > 0) {
      const started = await tx
        .insert(responses)
        .values(panel.map(({ id }) => ({ roundId: round.id, expertId: id })))
        .returning();
      if (plan.controls) await carryFollowedOver(tx, round, started);
      await inStage(0.3, 0.5, () => carryAnswersOver(tx, round));
      await inStage(0.5, 1, () => freezeFeedback(tx, previous, round, started, plan.feedback));
    }
    await recordEvent(tx, access.actor, "round.opened", {
      round: round.number,
      sections: round.asked?.length,
      controls: plan.controls && controlsAskedIn(round).length,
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

/** Where "no change" has followed a revised present answer, the stored copy is out of date. */
async function carryFollowedOver(
  tx: Database,
  round: RoundRow,
  started: readonly ResponseRow[],
): Promise<void> {
  const asked = questionsByKey(askedSections(round));
  for (const own of (await gatherCurrentAnswers(tx, round)).standing) {
    const keys = own.followed.filter((key) => asked.has(key));
    const response = started.find(({ expertId }) => expertId === own.expert.id);
    if (!response || keys.length === 0) continue;
    const entries = entriesIn(own);
    const followed = keys.map((question) => ({ question, ...entries.get(question) }));
    await insertEntries(tx, response.id, followed);
  }
}
