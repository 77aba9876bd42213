import { and, eq, getTableColumns, isNotNull, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { answers, type ExpertRow, type MailRow, mails, type ResponseRow, type RoundRow, responses } from "@/db/schema";
import { assignedSections } from "@/lib/engine/questions/assignment";
import { requiredQuestions } from "@/lib/engine/questions/questionnaire";
import { askedSections } from "@/lib/rounds/sections";
import type { StudyAccess } from "@/lib/studies/access";
import { expertLink } from "./link";
import { panelOf } from "./queries";

export interface MailState extends Pick<MailRow, "kind" | "state" | "reason" | "attempts" | "address"> {
  updatedAt: string;
  /** The link in it has since been revoked. */
  revoked: boolean;
}

export interface PanelMember extends Pick<ExpertRow, "id" | "name" | "email" | "weight" | "assigned"> {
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

async function responsesIn(round: RoundRow): Promise<(ResponseRow & { keys: string[] })[]> {
  return db()
    .select({
      ...getTableColumns(responses),
      keys: sql<string[]>`array_remove(array_agg(${answers.question}), null)`,
    })
    .from(responses)
    .leftJoin(answers, and(eq(answers.responseId, responses.id), isNotNull(answers.answer)))
    .where(eq(responses.roundId, round.id))
    .groupBy(responses.id);
}

/** The panel with each expert's link, and how far they are in the given round. */
export async function viewPanel({ study, role }: StudyAccess, round: RoundRow | null): Promise<PanelMember[]> {
  const [panel, responded, sent] = await Promise.all([
    panelOf(db(), study.id),
    round ? responsesIn(round) : [],
    round ? db().select().from(mails).where(eq(mails.roundId, round.id)).orderBy(mails.createdAt) : [],
  ]);
  const sections = round ? askedSections(round) : [];
  return panel.map((expert) => {
    const { id, name, email, weight, assigned } = expert;
    const response = responded.find(({ expertId }) => expertId === id);
    const keys = new Set(response?.keys);
    const required = assignedSections(sections, assigned, keys).flatMap(requiredQuestions);
    const latestMails = new Map(sent.filter(({ expertId }) => expertId === id).map((mail) => [mail.kind, mail]));
    return {
      ...{ id, name, email, weight, assigned },
      link: role === "viewer" ? "" : expertLink(expert),
      state: response?.submittedAt
        ? "submitted"
        : response?.returned
          ? "sent back"
          : response?.startedAt
            ? "started"
            : "not started",
      onPaper: response?.onPaper ?? false,
      excluded: expert.exclusions.some(({ group }) => group === undefined),
      submittedAt: response?.submittedAt?.toISOString() ?? null,
      answered: required.filter(({ key }) => keys.has(key)).length,
      required: required.length,
      mails: [...latestMails.values()].map(({ kind, state, reason, attempts, address, updatedAt, linkVersion }) => ({
        ...{ kind, state, reason, attempts, address },
        updatedAt: updatedAt.toISOString(),
        revoked: state === "accepted" && kind !== "receipt" && linkVersion !== expert.linkVersion,
      })),
    };
  });
}
