import { driverOf } from "@/db/client";
import type { SavedEntry } from "@/lib/shared/expert-protocol";
import type { ResponseChange } from "./change-response";

/**
 * The one place where answers are written. The log keeps each version, so one that is replaced is
 * still on record. It is one statement, because a panel saves on every keystroke and each trip to
 * the database counts.
 */
export async function writeEntries(
  {
    tx,
    actor,
    expert,
    round,
    response,
  }: Omit<ResponseChange<unknown>, "body" | "entries" | "isParticipant">,
  written: ReadonlyMap<string, SavedEntry>,
): Promise<void> {
  if (written.size === 0) return;
  const detail = JSON.stringify({
    round: round.number,
    expert: expert.key,
    entries: Object.fromEntries(written),
  });
  const onPaper = actor.actorKind === "facilitator";
  await driverOf(tx)`
    with event as (
      insert into audit_events (study_id, actor_kind, actor_id, action, detail)
      values (${actor.studyId}, ${actor.actorKind}, ${actor.actorId}, 'answers.saved', ${detail}::text::jsonb)
      returning detail
    ), started as (
      update responses set started_at = coalesce(started_at, now()), on_paper = on_paper or ${onPaper},
        vote_revision = vote_revision + coalesce(voted ?| written.keys, false)::int
      from (select array(select jsonb_object_keys(detail->'entries')) as keys from event) written
      where id = ${response.id}
        and (started_at is null or (${onPaper} and not on_paper) or voted ?| written.keys)
    )
    insert into answers (response_id, question, answer, rationale, revision)
    select ${response.id}, key, nullif(value->'answer', 'null'), value->>'rationale', value->>'revision'
    from event, jsonb_each(detail->'entries')
    on conflict (response_id, question) do update
    set answer = excluded.answer, rationale = excluded.rationale, revision = excluded.revision, updated_at = now()`;
}
