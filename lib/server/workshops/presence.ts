import { db, driverOf } from "@/db/client";

/** How long after being heard from someone still counts as here. */
export const HERE_SECONDS = 40;
const MIN_SECONDS_BETWEEN_WRITES = 15;

/** One statement for any number of phones, which writes only the rows that are getting old. */
export async function markSeen(workshopId: string, expertIds: readonly string[]): Promise<void> {
  if (expertIds.length === 0) return;
  await driverOf(db())`
    update participants set seen_at = now()
    where workshop_id = ${workshopId} and expert_id in (
      select expert_id from participants
      where workshop_id = ${workshopId}
        and expert_id in (select json_array_elements_text(${JSON.stringify(expertIds)}::text::json)::uuid)
        and seen_at < now() - make_interval(secs => ${MIN_SECONDS_BETWEEN_WRITES})
      for no key update skip locked)`;
}
