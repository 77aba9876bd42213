import type { Study } from "@/lib/engine/study/study-file";
import type { Fields } from "@/lib/methods/shared/privacy/fields";
import { anonymousPolicy } from "@/lib/server/privacy/anonymise";
import { anonymityAskedFor } from "@/lib/server/privacy/anonymity";
import { type EventDetail, STUDY_FILE, TABLES } from "@/lib/server/privacy/fields";
import { rewrite } from "@/lib/server/privacy/walk";
import type { StudyAccess } from "@/lib/server/studies/access";
import { withoutRewritten } from "@/lib/server/translations/stored";
import type { ArchiveEvent, ArchiveHead, ArchiveResponse, ArchiveRound } from "./format";

/** Copies each piece of a study's archive without names. An id is renamed alike in every piece. */
export interface Anonymiser {
  head(head: ArchiveHead): ArchiveHead;
  round(round: ArchiveRound): ArchiveRound;
  response(response: ArchiveResponse): ArchiveResponse;
  /** A result's study file. Its result and fingerprint must be computed again from the copy. */
  studyFile(study: Study): Study;
  event(event: ArchiveEvent): ArchiveEvent;
}

// An archive holds the tables' rows, with experts' keys in place of the rows' own ids.

const HEAD: Fields<ArchiveHead> = {
  ...TABLES.studies,
  format: "neutral",
  experts: { ...TABLES.experts, id: "expertId" },
  decisions: TABLES.decisions,
  acceptances: TABLES.acceptances,
  translations: TABLES.translations,
  proposing: { ...TABLES.proposalSettings, proposals: { ...TABLES.proposals, expert: "expertId" } },
  report: TABLES.reportSettings,
};

const ROUND: Fields<ArchiveRound> = {
  ...TABLES.rounds,
  releasedReasons: { ...TABLES.releasedReasons, expert: "expertId" },
  workshops: {
    participants: { expert: "expertId" },
    ballots: { ...TABLES.ballots, votes: { ...TABLES.votes, expert: "expertId" } },
  },
};

const RESPONSE: Fields<ArchiveResponse> = {
  ...TABLES.responses,
  expert: "expertId",
  feedback: TABLES.feedback.content,
  answers: TABLES.answers,
};

/** Undefined unless the request's address asks for an export without names. */
export async function anonymiserFor(
  access: StudyAccess,
  request: Request,
): Promise<Anonymiser | undefined> {
  const anonymity = await anonymityAskedFor(access, request);
  if (!anonymity) return undefined;
  const policy = anonymousPolicy(anonymity);
  return {
    head: (head) => {
      const translations = head.translations && withoutRewritten(head.translations, policy.text);
      return rewrite({ ...head, translations }, HEAD, policy);
    },
    round: (round) => rewrite(round, ROUND, policy),
    response: (response) => rewrite(response, RESPONSE, policy),
    studyFile: (study) => rewrite(study, STUDY_FILE, policy),
    event: (event) => ({
      ...event,
      name: null,
      detail: { ...rewrite<EventDetail>(event.detail, TABLES.auditEvents.detail, policy) },
    }),
  };
}
