import { driverOf } from "@/db/client";
import type { BallotRow } from "@/db/schema";
import { type Section, sectionKeys } from "@/lib/engine/questions/questionnaire";
import { notify } from "@/lib/server/platform/notifications";
import type { ResponseChange } from "./change-response";

// What a save does beyond storing answers, when its expert has taken part in a workshop.

type Voter = Pick<ResponseChange<unknown>, "tx" | "expert" | "round" | "response">;

export interface VotedBallot extends Pick<BallotRow, "id" | "state"> {
  /** Its section's own key, and its questions'. */
  keys: string[];
}

/**
 * The latest ballot on each of these sections, in the round's workshops that the expert attended.
 * None of them can close until the transaction ends, so a vote is either in time or late.
 */
export async function lockBallots(
  { tx, expert, round }: Voter,
  sections: readonly Section[],
): Promise<VotedBallot[]> {
  const wanted = JSON.stringify(sections.map(({ key }) => key));
  const rows = await driverOf(tx)<Pick<BallotRow, "id" | "section" | "state">[]>`
    select ballots.id, section, state from ballots
    join workshops on workshops.id = ballots.workshop_id
    join participants on participants.workshop_id = workshops.id
    where round_id = ${round.id} and expert_id = ${expert.id}
      and section in (select json_array_elements_text(${wanted}::text::json))
    order by started_at, position
    for share of ballots`;
  return sections.flatMap((section) => {
    const latest = rows.findLast((row) => row.section === section.key);
    return latest ? { id: latest.id, state: latest.state, keys: sectionKeys(section) } : [];
  });
}

/** Copies the expert's stored entries into each ballot, and makes them count in results. */
export async function castVotes(
  { tx, expert, response }: Voter,
  ballots: readonly VotedBallot[],
  isChange: boolean,
): Promise<void> {
  if (ballots.length === 0) return;
  const sql = driverOf(tx);
  const copies = ballots.map(({ id, state, keys }) => {
    const listed = JSON.stringify(keys);
    return sql`
      with marked as (
        update responses set
          started_at = coalesce(started_at, now()),
          voted = (
            select jsonb_agg(distinct key)
            from jsonb_array_elements_text(coalesce(voted, '[]') || ${listed}::text::jsonb) key),
          vote_revision = vote_revision + (${isChange} or submitted_at is null)::int
        where id = ${response.id} and not coalesce(voted, '[]') @> ${listed}::text::jsonb
      )
      insert into votes (ballot_id, expert_id, late, entries)
      select ${id}, ${expert.id}, ${state !== "voting"}, coalesce(
        jsonb_object_agg(question, jsonb_build_object('answer', answer, 'rationale', rationale)), '{}')
      from answers
      where response_id = ${response.id}
        and question in (select jsonb_array_elements_text(${listed}::text::jsonb))
      on conflict (ballot_id, expert_id, late) do update set entries = excluded.entries`;
  });
  await Promise.all([...copies, notify(tx, expert.studyId, "soon")]);
}
