import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { rounds, type StudyRow, studies } from "@/db/schema";
import type { Control } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import { checkDraftControls } from "@/lib/methods/shared/register/check";
import { type Residual, withResiduals } from "@/lib/methods/shared/register/residuals";
import { Refusal } from "@/lib/server/platform/refusal";
import { freshId } from "@/lib/shared/ids";

/**
 * Replaces the draft's controls and typed values, in a transaction that has locked the study. The
 * model's revision stays, since its editors neither hold nor save these.
 */
export async function storeControls(
  tx: Database,
  study: StudyRow,
  controls: Control[],
  residuals: readonly Residual[],
): Promise<void> {
  if (controls.length > LIMITS.controls)
    throw new Refusal(`A study can have ${LIMITS.controls.toLocaleString("en")} controls at most.`);
  const model = withResiduals(
    { ...study.model, controls: controls.length > 0 ? controls : undefined },
    residuals,
  );
  const [problem] = checkDraftControls(model);
  if (problem) throw new Refusal([problem.about, problem.message].filter(Boolean).join(": "));
  await tx.update(studies).set({ model }).where(eq(studies.id, study.id));
}

/** One that no round has had either, so that a removed control's answers pass to no other. */
export async function newControlId(tx: Database, study: StudyRow, name: string): Promise<string> {
  const inRounds = await tx
    .select({ ids: sql<string[]>`jsonb_path_query_array(${rounds.model}, '$.controls[*].id')` })
    .from(rounds)
    .where(eq(rounds.studyId, study.id));
  const inDraft = study.model.controls?.map(({ id }) => id) ?? [];
  return freshId(name, new Set([...inDraft, ...inRounds.flatMap(({ ids }) => ids)]), "control");
}
