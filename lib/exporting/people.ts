import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { auditEvents } from "@/db/schema";
import { wordsOf } from "@/lib/engine/methods/causal/chances";
import { isRatingModel } from "@/lib/engine/methods/families";
import { panelOf } from "@/lib/experts/queries";
import type { StudyAccess } from "@/lib/studies/access";
import type { People } from "./anonymise";

/** Everyone who is or was in a study, under every name that they have had. */
export async function peopleIn({ study, account }: StudyAccess): Promise<People> {
  const panel = await panelOf(db(), study.id);
  const changes = await db()
    .select({ detail: auditEvents.detail })
    .from(auditEvents)
    .where(and(eq(auditEvents.studyId, study.id), inArray(auditEvents.action, ["expert.changed", "expert.removed"])));
  const former = changes.flatMap(({ detail: { expert, name } }) =>
    typeof name === "string" ? [{ id: panel.find(({ key }) => key === expert)?.key, name }] : [],
  );
  const { model } = study;
  const scales = isRatingModel(model) ? [...model.parameters, model.outcome] : [wordsOf(model)];
  return {
    facilitator: account.name,
    experts: panel.map(({ key, name }) => ({ id: key, name })),
    otherNames: [...former, ...panel.flatMap(({ key, email }) => (email ? [{ id: key, name: email }] : []))],
    everyday: scales.flatMap((scale) => [scale, ...scale.terms].map(({ name }) => name)),
  };
}
