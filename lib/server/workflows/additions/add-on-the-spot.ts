import { and, eq } from "drizzle-orm";
import { proposals } from "@/db/schema";
import { placesOf } from "@/lib/methods/places";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { type Addition, additionSchema } from "@/lib/shared/forms/addition";
import { type Added, addToStudy } from "./add-to-study";

/** Adds what came up in a workshop, and keeps that as its origin. */
export async function addOnTheSpot(access: StudyAccess, input: Addition): Promise<Added> {
  const addition = accept(additionSchema, input);
  const { kind, place, name } = addition;
  return changeStudy(access, async (tx, study) => {
    // A further cause is listed beside its place, so only the record shows that it was sent twice.
    const earlier = await tx
      .select({ target: proposals.target })
      .from(proposals)
      .where(
        and(
          eq(proposals.studyId, study.id),
          eq(proposals.kind, kind),
          eq(proposals.place, place),
          eq(proposals.acceptedAs, name),
        ),
      );
    const present = new Set(placesOf(study.model).map(({ id }) => id));
    if (earlier.some(({ target }) => target && present.has(target)))
      throw new Refusal(`“${name}” has been added already.`);

    const added = await addToStudy(tx, access.actor, study.id, addition);
    await tx.insert(proposals).values({
      studyId: study.id,
      source: "workshop",
      kind,
      place,
      placeName: added.placeName,
      text: name,
      state: "accepted",
      target: added.id,
      targetKind: kind,
      acceptedAs: name,
    });
    return added;
  });
}
