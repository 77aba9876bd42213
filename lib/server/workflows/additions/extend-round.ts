import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type RoundRow, rounds } from "@/db/schema";
import {
  checkModel,
  controlSections,
  type Model,
  questionnaire,
} from "@/lib/engine/methods/methods";
import { sectionTitle } from "@/lib/engine/questions/questionnaire";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { Refusal } from "@/lib/server/platform/refusal";
import { allSections } from "@/lib/server/rounds/sections";

/**
 * Gives an open round a model that asks all that it did and more, and returns the new sections'
 * keys. Hold the study's lock, so that no submission is checked against half of the change.
 */
export async function extendRound(tx: Database, round: RoundRow, model: Model): Promise<string[]> {
  const draftOnly = `Add it elsewhere, or leave it out of round ${round.number} to ask it in the next.`;
  const [problem] = checkModel(model);
  if (problem) throw new Refusal(`${problem.message} ${draftOnly}`);

  const before = allSections(round);
  const after = allSections({ model, seeds: round.seeds });
  const unchanged = new Set(unchangedKeys(before, after));
  const changed = before.find(({ key }) => !unchanged.has(key));
  if (changed)
    throw new Refusal(
      `That would change what round ${round.number} asks about “${sectionTitle(changed)}”. ${draftOnly}`,
    );

  const known = new Set(before.map(({ key }) => key));
  const added = [...questionnaire(model), ...controlSections(model)].filter(
    ({ key }) => !known.has(key),
  );
  const keys = added.map(({ key }) => key);
  // A control is asked about only in a round that lists its sections.
  const needsList = round.asked !== null || added.some(({ supposing }) => supposing);
  const listed = round.asked ?? questionnaire(round.model, round.seeds).map(({ key }) => key);
  const asked = needsList ? [...listed, ...keys] : null;
  await tx.update(rounds).set({ model, asked }).where(eq(rounds.id, round.id));
  return keys;
}
