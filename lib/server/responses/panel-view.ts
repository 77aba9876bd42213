import { and, eq, getTableColumns, isNotNull, sql } from "drizzle-orm";
import { db } from "@/db/client";
import {
  answers,
  type ExpertRow,
  experts,
  type MailRow,
  mails,
  type ResponseRow,
  type RoundRow,
  responses,
} from "@/db/schema";
import { allControlSections } from "@/lib/engine/methods/methods";
import { assignedSections } from "@/lib/engine/questions/assignment";
import { countRequired } from "@/lib/engine/questions/progress";
import { requiredQuestions, type Section } from "@/lib/engine/questions/questionnaire";
import { expertLink } from "@/lib/server/panel/link";
import { panelOf } from "@/lib/server/panel/queries";
import { latestAskedRound } from "@/lib/server/rounds/queries";
import { askedSections, isAdoption } from "@/lib/server/rounds/sections";
import type { StudyAccess } from "@/lib/server/studies/access";

export interface MailState
  extends Pick<MailRow, "kind" | "state" | "reason" | "attempts" | "address"> {
  updatedAt: string;
  /** The link in it has since been revoked. */
  revoked: boolean;
}

export interface PanelMember
  extends Pick<
    ExpertRow,
    "id" | "name" | "email" | "weight" | "assigned" | "language" | "invitationLanguage"
  > {
  /** Empty for a viewer, since whoever has it can answer. */
  link: string;
  state: "not started" | "started" | "sent back" | "submitted";
  onPaper: boolean;
  /** Left out of results altogether. */
  excluded: boolean;
  submittedAt: string | null;
  answered: number;
  required: number;
  /** The latest mail of each kind in this round. */
  mails: MailState[];
}

interface ResponseProgress extends ResponseRow {
  requiredAnswers: number;
  /**
   * The questions answered; only for an expert with parts assigned, whose questionnaire depends on
   * them.
   */
  keys: string[] | null;
}

/**
 * Counted by PostgreSQL, since this page reloads itself and a large study has very many answers.
 */
function responsesIn(round: RoundRow, sections: readonly Section[]): Promise<ResponseProgress[]> {
  const required = new Set(sections.flatMap(requiredQuestions));
  // A round made from a file can also hold answers about controls, which it does not ask.
  const unasked = round.asked ? [] : allControlSections(round.model);
  const optional = [...sections, ...unasked].flatMap(({ questions }) =>
    questions.filter((question) => !required.has(question)),
  );
  const optionalKeys = JSON.stringify(optional.map(({ key }) => key));
  const isRequired = sql`${answers.question} not in (select json_array_elements_text(${optionalKeys}::text::json))`;
  const isAssigned = sql`${experts.assigned} is not null`;
  return db()
    .select({
      ...getTableColumns(responses),
      requiredAnswers: sql`count(${answers.question}) filter (where ${isRequired})`.mapWith(Number),
      keys: sql<string[] | null>`json_agg(${answers.question}) filter (where ${isAssigned})`,
    })
    .from(responses)
    .innerJoin(experts, eq(experts.id, responses.expertId))
    .leftJoin(answers, and(eq(answers.responseId, responses.id), isNotNull(answers.answer)))
    .where(eq(responses.roundId, round.id))
    .groupBy(responses.id);
}

function stateOf(response: ResponseRow | undefined): PanelMember["state"] {
  if (response?.submittedAt) return "submitted";
  if (response?.returned) return "sent back";
  return response?.startedAt ? "started" : "not started";
}

/** The panel with each expert's link, and how far they are in the given round. */
export async function viewPanel(
  { study, role }: StudyAccess,
  latest: RoundRow | null,
): Promise<PanelMember[]> {
  // Nobody submits anything in an adoption.
  const round = latest && isAdoption(latest) ? await latestAskedRound(db(), study.id) : latest;
  const sections = round ? askedSections(round) : [];
  const [panel, responded, sent] = await Promise.all([
    panelOf(db(), study.id),
    round ? responsesIn(round, sections) : [],
    round
      ? db().select().from(mails).where(eq(mails.roundId, round.id)).orderBy(mails.createdAt)
      : [],
  ]);
  return panel.map((expert) => {
    const { id, name, email, weight, assigned } = expert;
    const response = responded.find(({ expertId }) => expertId === id);
    const keys = new Set(response?.keys);
    const latestMails = new Map(
      sent.filter(({ expertId }) => expertId === id).map((mail) => [mail.kind, mail]),
    );
    return {
      id,
      name,
      email,
      weight,
      assigned,
      language: expert.language,
      invitationLanguage: expert.invitationLanguage,
      link: role === "viewer" ? "" : expertLink(expert),
      state: stateOf(response),
      onPaper: response?.onPaper ?? false,
      excluded: expert.exclusions.some(({ group }) => group === undefined),
      submittedAt: response?.submittedAt?.toISOString() ?? null,
      answered: response?.requiredAnswers ?? 0,
      required: countRequired(assignedSections(sections, assigned, keys)),
      mails: [...latestMails.values()].map(
        ({ kind, state, reason, attempts, address, updatedAt, linkVersion }) => ({
          kind,
          state,
          reason,
          attempts,
          address,
          updatedAt: updatedAt.toISOString(),
          revoked: state === "accepted" && kind !== "receipt" && linkVersion !== expert.linkVersion,
        }),
      ),
    };
  });
}
