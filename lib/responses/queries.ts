import { and, eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { accounts, answers, type ExpertRow, type ResponseRow, type RoundRow, responses, studies } from "@/db/schema";
import { questionnaire } from "@/lib/engine/methods/methods";
import { assignedSections } from "@/lib/engine/questions/assignment";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { expertOfToken } from "@/lib/experts/link";
import { latestRound } from "@/lib/rounds/queries";
import type { ExpertView, ResponseState, SavedEntry, Submission } from "./protocol";

export async function findResponse(
  database: Database,
  round: RoundRow,
  expert: ExpertRow,
): Promise<ResponseRow | undefined> {
  return (
    await database
      .select()
      .from(responses)
      .where(and(eq(responses.roundId, round.id), eq(responses.expertId, expert.id)))
  )[0];
}

export async function entriesOf(
  database: Database,
  response: ResponseRow | undefined,
): Promise<Map<string, SavedEntry>> {
  const rows = response ? await database.select().from(answers).where(eq(answers.responseId, response.id)) : [];
  return new Map(rows.map(({ question, answer, rationale, revision }) => [question, { answer, rationale, revision }]));
}

export function sectionsFor(round: RoundRow, expert: ExpertRow, entries: ReadonlyMap<string, SavedEntry>): Section[] {
  const answered = [...entries].filter(([, { answer }]) => answer).map(([key]) => key);
  return assignedSections(questionnaire(round.model), expert.assigned, new Set(answered));
}

export function submissionOf(response: ResponseRow | undefined): Submission | null {
  return response?.submittedAt && response.receipt
    ? { receipt: response.receipt, at: response.submittedAt.toISOString() }
    : null;
}

async function load(
  token: string,
): Promise<{ expert: ExpertRow; round: RoundRow | null; state: ResponseState } | null> {
  const expert = await expertOfToken(db(), token);
  if (!expert) return null;
  const round = await latestRound(db(), expert.studyId);
  const response = round ? await findResponse(db(), round, expert) : undefined;
  const state = {
    round: round && {
      id: round.id,
      number: round.number,
      open: !round.closedAt,
      deadline: round.deadline?.toISOString() ?? null,
    },
    submission: submissionOf(response),
    entries: Object.fromEntries(await entriesOf(db(), response)),
  };
  return { expert, round, state };
}

/** Only reads, as does `viewForExpert`: mail scanners open links. */
export async function responseState(token: string): Promise<ResponseState | null> {
  return (await load(token))?.state ?? null;
}

export async function viewForExpert(token: string): Promise<ExpertView | null> {
  const loaded = await load(token);
  if (!loaded) return null;
  const { expert, round, state } = loaded;
  const study = only(
    await db()
      .select({
        title: studies.title,
        description: studies.description,
        settings: studies.settings,
        facilitator: { name: accounts.name, email: accounts.email },
      })
      .from(studies)
      .innerJoin(accounts, eq(accounts.id, studies.ownerId))
      .where(eq(studies.id, expert.studyId)),
  );
  const sections = round ? sectionsFor(round, expert, new Map(Object.entries(state.entries))) : [];
  return { ...study, ...state, expertName: expert.name, sections };
}
