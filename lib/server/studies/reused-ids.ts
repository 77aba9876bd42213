import { desc, eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { rounds, type StudyRow } from "@/db/schema";
import type { PartSections } from "@/lib/engine/controls/sections";
import { type Model, partSections } from "@/lib/engine/methods/methods";
import { freshId } from "@/lib/shared/ids";

const nameIn = (parts: PartSections, id: string): string | undefined =>
  parts.get(id)?.trail.at(-1)?.name;

/**
 * A new part can get the id of a removed one, as names in other scripts do ("item-2"). If a round
 * knew that id under another name, the removed part's controls must not pass to the new one. Returns
 * the draft with such controls pointing at no part.
 */
export async function detachReusedIds(
  tx: Database,
  { id: studyId, model: draft }: StudyRow,
  edited: Model,
): Promise<Model> {
  if (!draft.controls?.length) return draft;
  const before = partSections(draft);
  const gone = draft.controls.flatMap(({ affects }) => affects).filter((id) => !before.has(id));
  if (gone.length === 0) return draft;
  const after = partSections(edited);
  const returning = gone.filter((id) => after.has(id));
  if (returning.length === 0) return draft;

  const frozen = await tx
    .select({ model: rounds.model })
    .from(rounds)
    .where(eq(rounds.studyId, studyId))
    .orderBy(desc(rounds.number));
  const earlier = frozen.map(({ model }) => partSections(model));
  const reused = new Set(
    returning.filter((id) => {
      const known = earlier.find((parts) => parts.has(id));
      return known !== undefined && nameIn(known, id) !== nameIn(after, id);
    }),
  );
  const taken = new Set(after.keys());
  const controls = draft.controls.map((control) => ({
    ...control,
    affects: control.affects.map((id) =>
      reused.has(id) ? freshId(`removed ${id}`, taken, "removed") : id,
    ),
  }));
  return { ...draft, controls };
}
