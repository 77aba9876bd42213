import { and, eq, isNull } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import {
  accounts,
  answers,
  type ExpertRow,
  feedback,
  type ResponseRow,
  type RoundRow,
  responses,
  studies,
  workshops,
} from "@/db/schema";
import { assignedSections } from "@/lib/engine/questions/assignment";
import { questionsByKey, type Section } from "@/lib/engine/questions/questionnaire";
import { addressWithPass } from "@/lib/server/attachments/pass";
import { attachmentsOf, memberAddress, servedAt } from "@/lib/server/attachments/queries";
import { visibleIn } from "@/lib/server/attachments/visibility";
import { currentSections } from "@/lib/server/rounds/asked";
import { latestAskedRound } from "@/lib/server/rounds/queries";
import { translateFor } from "@/lib/server/translations/stored";
import type {
  ExpertView,
  ResponseState,
  SavedEntry,
  Submission,
} from "@/lib/shared/expert-protocol";
import type { Language } from "@/lib/shared/i18n/languages";
import { presentAnswers } from "./present-answers";
import { findRespondent, type Respondent } from "./respondent";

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
  response: Pick<ResponseRow, "id"> | undefined,
): Promise<Map<string, SavedEntry>> {
  const rows = response
    ? await database.select().from(answers).where(eq(answers.responseId, response.id))
    : [];
  return new Map(
    rows.map(({ question, answer, rationale, revision }) => [
      question,
      { answer, rationale, revision },
    ]),
  );
}

export async function sectionsFor(
  database: Database,
  round: Pick<RoundRow, "id">,
  expert: ExpertRow,
  entries: ReadonlyMap<string, SavedEntry>,
  language?: Language,
): Promise<Section[]> {
  const answered = [...entries].filter(([, { answer }]) => answer).map(([key]) => key);
  return assignedSections(
    await currentSections(database, round.id, language),
    expert.assigned,
    new Set(answered),
  );
}

export function submissionOf(
  response: Pick<ResponseRow, "submittedAt" | "receipt"> | undefined,
): Submission | null {
  return response?.submittedAt && response.receipt
    ? { receipt: response.receipt, at: response.submittedAt.toISOString() }
    : null;
}

async function load(respondent: Respondent): Promise<{
  expert: ExpertRow;
  round: RoundRow | null;
  response?: ResponseRow;
  state: ResponseState;
} | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  const round = await latestAskedRound(db(), expert.studyId);
  const response = round ? await findResponse(db(), round, expert) : undefined;
  const [live] = await db()
    .select({ id: workshops.id })
    .from(workshops)
    .where(and(eq(workshops.studyId, expert.studyId), isNull(workshops.endedAt)));
  const state = {
    round: round && {
      id: round.id,
      number: round.number,
      open: !round.closedAt,
      deadline: round.deadline?.toISOString() ?? null,
    },
    submission: submissionOf(response),
    returned: response?.returned ?? null,
    entries: Object.fromEntries(await entriesOf(db(), response)),
    ...(live && { workshop: live.id }),
  };
  return { expert, round, response, state };
}

/** Only reads, as does `viewForExpert`: mail scanners open links. */
export async function responseState(respondent: Respondent): Promise<ResponseState | null> {
  return (await load(respondent))?.state ?? null;
}

export async function viewForExpert(
  respondent: Respondent,
  language?: Language,
): Promise<ExpertView | null> {
  const loaded = await load(respondent);
  if (!loaded) return null;
  const { expert, round, response, state } = loaded;
  const study = only(
    await db()
      .select({
        title: studies.title,
        description: studies.description,
        settings: studies.settings,
        offeredForms: studies.offeredForms,
        facilitator: { name: accounts.name, email: accounts.email },
      })
      .from(studies)
      .innerJoin(accounts, eq(accounts.id, studies.ownerId))
      .where(eq(studies.id, expert.studyId)),
  );
  const sections = round
    ? await sectionsFor(db(), round, expert, new Map(Object.entries(state.entries)), language)
    : [];
  const [stored] = response
    ? await db().select().from(feedback).where(eq(feedback.responseId, response.id))
    : [];
  const asked = questionsByKey(sections);
  const shown = Object.entries(stored?.content ?? {}).filter(([key]) => asked.has(key));
  // A facilitator who enters answers from paper gets no pass, which would outlast their own access.
  const attachments = visibleIn(sections, await attachmentsOf(db(), expert.studyId)).map((file) =>
    servedAt(
      typeof respondent === "string" ? addressWithPass(expert, file.id) : memberAddress(file.id),
      file,
    ),
  );
  const translate = await translateFor(db(), expert.studyId, language);
  return {
    ...study,
    ...state,
    title: translate(study.title),
    description: translate(study.description),
    offeredForms: study.offeredForms ?? undefined,
    expertName: expert.name,
    sections,
    feedback: Object.fromEntries(shown),
    present: presentAnswers(sections, stored?.content ?? {}, state.entries),
    attachments: attachments.map((file) => ({ ...file, caption: translate(file.caption) })),
  };
}
