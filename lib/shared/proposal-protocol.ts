import type { AdditionKind, Place } from "./additions";

// What passes between an expert's browser and /api/expert/proposals.

export const MAX_PROPOSAL_LENGTH = 200;
export const MAX_PROPOSALS_PER_EXPERT = 300;
export const MAX_PROPOSALS_PER_STUDY = 5_000;
export const MAX_GUIDE_WORDS = 30;
export const MAX_GUIDE_WORD_LENGTH = 60;

/** Each has a message, `proposals.<word>`. */
export const BUILT_IN_GUIDE_WORDS = [
  "guideNone",
  "guideMore",
  "guideLess",
  "guideTiming",
  "guideWrong",
  "guideUnasked",
  "guideWear",
  "guidePeople",
  "guideOutside",
] as const;

/** The whole of a proposal as its author wants it, so sending it again changes nothing. */
export interface SentProposal {
  id: string;
  kind: AdditionKind;
  place: string;
  guideWord: string;
  text: string;
  withdrawn: boolean;
}

export interface OwnProposal extends Omit<SentProposal, "withdrawn"> {
  placeName: string;
  state: "waiting" | "accepted" | "merged" | "declined" | "withdrawn";
  reason: string;
  acceptedAs: string | null;
}

/** Why a proposal was not taken. Each has a message, `proposals.<problem>`. */
export type ProposalProblem = "closed" | "decided" | "full" | "noPlace" | "invalid";

export interface ProposalReply {
  problem: ProposalProblem | null;
  own: OwnProposal[];
}

/** It holds nothing of other experts but what has been accepted into the model. */
export interface ProposingView {
  title: string;
  isOpen: boolean;
  hasOpenRound: boolean;
  /** Null for the built-in ones. */
  guideWords: string[] | null;
  /** Empty while proposing is closed. */
  places: Place[];
  /** Newest first. */
  own: OwnProposal[];
}
