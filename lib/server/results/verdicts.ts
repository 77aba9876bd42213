import { and, eq } from "drizzle-orm";
import * as z from "zod/mini";
import { type Database, db } from "@/db/client";
import { acceptances, decisions, type StudyRow, studies } from "@/db/schema";
import { type Thresholds, thresholdsSchema } from "@/lib/engine/evidence/bands";
import { textSchema } from "@/lib/engine/validation/fields";
import { subjectsOf } from "@/lib/methods/measure";
import { familyFor } from "@/lib/methods/registry";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import { recordEvent } from "@/lib/server/audit/record";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { originsOf } from "@/lib/server/proposals/queries";
import { latestRound } from "@/lib/server/rounds/queries";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";

export async function verdictsOf({ study }: StudyAccess): Promise<Verdicts> {
  const rows = await db().select().from(decisions).where(eq(decisions.studyId, study.id));
  const accepted = await db()
    .select()
    .from(acceptances)
    .where(eq(acceptances.studyId, study.id))
    .orderBy(acceptances.item);
  return {
    thresholds: study.thresholds,
    decisions: Object.fromEntries(rows.map(({ item, text }) => [item, text])),
    acceptances: Object.fromEntries(
      accepted.map(({ item, reason, acceptedBy, acceptedAt }) => [
        item,
        { reason, by: acceptedBy, at: acceptedAt.toISOString() },
      ]),
    ),
    controls: study.model.controls,
    origins: await originsOf(study.id),
    appraisal: study.appraisal ?? undefined,
  };
}

export async function setThresholds(
  access: StudyAccess,
  input: Thresholds | null,
  seen?: unknown,
): Promise<void> {
  const thresholds = accept(z.nullable(thresholdsSchema), input);
  await changeStudy(access, async (tx, study) => {
    const { model } = (await latestRound(tx, study.id)) ?? study;
    const range = familyFor(model).thresholdRange(model);
    if (!range) throw new Refusal("Thresholds are for the rating methods.");
    const { min, max } = range;
    if (thresholds && (thresholds.alarp < min || thresholds.intolerable > max))
      throw new Refusal(`The thresholds must lie on the index's scale, from ${min} to ${max}.`);
    const stored = study.thresholds;
    refuseIfChanged(
      stored,
      seen,
      stored
        ? `the thresholds are now ${stored.alarp} and ${stored.intolerable}`
        : "the thresholds were removed",
    );
    await tx.update(studies).set({ thresholds }).where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "thresholds.set", { ...thresholds });
  });
}

/** Undefined if neither the latest round nor the draft has it. */
export async function subjectName(
  tx: Database,
  study: StudyRow,
  item: string,
): Promise<string | undefined> {
  return [await latestRound(tx, study.id), study]
    .flatMap((source) => (source ? subjectsOf(source.model) : []))
    .find(({ id }) => id === item)?.name;
}

/** Empty text takes the decision back. */
export async function decideAction(
  access: StudyAccess,
  item: string,
  input: string,
  seen?: unknown,
): Promise<void> {
  const text = accept(textSchema, input).trim();
  await changeStudy(access, async (tx, study) => {
    const name = await subjectName(tx, study, item);
    const [stored] = await tx
      .delete(decisions)
      .where(and(eq(decisions.studyId, study.id), eq(decisions.item, item)))
      .returning();
    // A note that has outlived its item can still be changed.
    if (!name && !stored) throw new Refusal("This item is no longer in the study.");
    refuseIfChanged(
      stored?.text ?? "",
      seen,
      stored ? `the action is now “${stored.text}”` : "the action was withdrawn",
    );
    if (text) await tx.insert(decisions).values({ studyId: study.id, item, text });
    await recordEvent(tx, access.actor, "action.decided", { item: name ?? item, text });
  });
}
