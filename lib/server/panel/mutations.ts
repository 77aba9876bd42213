import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { answers, type ExpertRow, experts, responses, type StudyRow, studies } from "@/db/schema";
import { LIMITS } from "@/lib/engine/core/limits";
import { recordEvent } from "@/lib/server/audit/record";
import { notify } from "@/lib/server/platform/notifications";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { changeStudy, type StudyAccess } from "@/lib/server/studies/access";
import { refuseIfChanged } from "@/lib/server/studies/conflict";
import {
  assignmentSchema,
  type ExpertDetails,
  expertDetailsSchema,
  newExpertsSchema,
} from "@/lib/shared/forms/expert";
import { withoutExpert } from "@/lib/shared/weighting-edits";
import { nextExpertNumber } from "./keys";
import { panelOf } from "./queries";

type Person = Pick<ExpertRow, "name" | "email">;

/** Results show experts by name, so two with one name could not be told apart. */
function refuseTwins(present: readonly Person[], added: readonly Person[]): void {
  const names = new Set(present.map(({ name }) => name.toLowerCase()));
  const addresses = new Set(present.map(({ email }) => email));
  for (const { name, email } of added) {
    if (names.has(name.toLowerCase()))
      throw new Refusal(`The panel would have two experts called ${name}. Change or remove one.`);
    if (email && addresses.has(email))
      throw new Refusal(`The panel would have two experts with the address ${email}.`);
    names.add(name.toLowerCase());
    addresses.add(email);
  }
}

/** Call it with the study's row locked. */
export async function insertExperts(
  tx: Database,
  { study, actor }: StudyAccess,
  added: readonly Pick<ExpertRow, "name" | "email" | "weight">[],
): Promise<ExpertRow[]> {
  const panel = await panelOf(tx, study.id);
  if (panel.length + added.length > LIMITS.experts)
    throw new Refusal(`A panel has at most ${LIMITS.experts} experts.`);
  refuseTwins(panel, added);
  const number = nextExpertNumber(panel.map(({ key }) => key));
  const last = Math.max(0, ...panel.map(({ position }) => position));
  const rows = added.map((details, offset) => ({
    ...details,
    studyId: study.id,
    position: last + offset + 1,
    key: `e${number + offset}`,
  }));
  const inserted = await tx.insert(experts).values(rows).returning();
  await recordEvent(tx, actor, "experts.added", {
    experts: rows.map(({ key, weight }) => ({ expert: key, weight })),
  });
  return inserted;
}

export async function addExperts(access: StudyAccess, input: ExpertDetails[]): Promise<void> {
  const added = accept(newExpertsSchema, input);
  await changeStudy(access, (tx) => insertExperts(tx, access, added));
}

export async function lockExpert(tx: Database, studyId: string, id: string): Promise<ExpertRow> {
  const [expert] = await tx
    .select()
    .from(experts)
    .where(and(eq(experts.id, id), eq(experts.studyId, studyId)))
    .for("update");
  if (!expert) throw new Refusal("This expert is no longer on the panel.");
  return expert;
}

export function changeExpert(
  access: StudyAccess,
  id: string,
  change: (tx: Database, expert: ExpertRow, study: StudyRow) => Promise<void>,
): Promise<void> {
  return changeStudy(access, async (tx, study) => {
    await change(tx, await lockExpert(tx, study.id, id), study);
    // A workshop shows names and assignments, and must drop a revoked link.
    await notify(tx, study.id, "now");
  });
}

export async function updateExpert(
  access: StudyAccess,
  id: string,
  input: ExpertDetails,
  seen?: unknown,
): Promise<void> {
  const details = accept(expertDetailsSchema, input);
  await changeExpert(access, id, async (tx, expert) => {
    const { name, email, weight } = expert;
    refuseIfChanged(
      { name, email, weight },
      seen,
      `it is now ${name}, ${email ?? "with no address"}, of weight ${weight}`,
    );
    refuseTwins(
      (await panelOf(tx, expert.studyId)).filter((other) => other.id !== id),
      [details],
    );
    await tx.update(experts).set(details).where(eq(experts.id, id));
    await recordEvent(tx, access.actor, "expert.changed", {
      expert: expert.key,
      weight: { from: expert.weight, to: details.weight },
      // The former name, so that exports without names can find it in what was written before.
      name: expert.name === details.name ? undefined : expert.name,
    });
  });
}

export async function assignItems(
  access: StudyAccess,
  id: string,
  input: string[] | null,
  seen?: unknown,
): Promise<void> {
  const assigned = accept(assignmentSchema, input);
  await changeExpert(access, id, async (tx, expert) => {
    refuseIfChanged(
      expert.assigned,
      seen,
      `they are now asked about ${expert.assigned ? "other parts" : "the whole system"}`,
    );
    await tx.update(experts).set({ assigned }).where(eq(experts.id, id));
    await recordEvent(tx, access.actor, "expert.assigned", { expert: expert.key, assigned });
  });
}

/** The old link stops at once, a new one takes its place, and the answers stay. */
export function revokeLink(access: StudyAccess, id: string): Promise<void> {
  return changeExpert(access, id, async (tx, expert) => {
    await tx
      .update(experts)
      .set({ linkVersion: sql`${experts.linkVersion} + 1` })
      .where(eq(experts.id, id));
    await recordEvent(tx, access.actor, "link.revoked", { expert: expert.key });
  });
}

export function removeExpert(access: StudyAccess, id: string): Promise<void> {
  return changeExpert(access, id, async (tx, expert, study) => {
    const [answered] = await tx
      .select({ question: answers.question })
      .from(answers)
      .innerJoin(responses, eq(responses.id, answers.responseId))
      .where(eq(responses.expertId, id))
      .limit(1);
    if (answered)
      throw new Refusal(
        `${expert.name} has answers, which are never deleted. You can leave them out of results, under Review, or erase their personal details.`,
      );
    await tx.delete(experts).where(eq(experts.id, id));
    // The key may be given to a later expert, who must not inherit this one's scores.
    await tx
      .update(studies)
      .set({ weighting: withoutExpert(study.weighting, expert.key) })
      .where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "expert.removed", { name: expert.name });
  });
}
