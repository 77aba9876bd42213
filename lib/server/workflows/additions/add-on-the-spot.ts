import { proposals } from "@/db/schema";
import { accept } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { type Addition, additionSchema } from "@/lib/shared/forms/addition";
import { type Added, addToStudy } from "./add-to-study";

/** Adds what came up in a workshop, and keeps that as its origin. */
export async function addOnTheSpot(access: StudyAccess, input: Addition): Promise<Added> {
  const addition = accept(additionSchema, input);
  const { kind, place, name } = addition;
  return changeStudy(access, async (tx, study) => {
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
