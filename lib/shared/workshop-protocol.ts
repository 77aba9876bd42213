import type { AgreedEntry, ResultsUse } from "@/lib/engine/agreed/agreed-value";
import type { Answer } from "@/lib/engine/questions/answer";
import type { Section } from "@/lib/engine/questions/questionnaire";

// What passes between the server and the browsers in a workshop. docs/reference/http-api.md
// describes it. Votes are not here: they are ordinary answers, saved through /api/expert/answers.

/**
 * A GET of a view's address gives a `Snapshot`. With "Accept: text/event-stream" it gives a stream,
 * which starts with the present one.
 */
export const WORKSHOP_ROUTES = {
  /** GET: `PhoneView`. POST: a `PhoneCommand`, for a new snapshot. Takes the link's token. */
  phone: "/api/expert/workshop",
  /** POST: a `JoinRequest`, for a `JoinTicket`. GET, with its secret as bearer: `GuestStatus`. */
  join: "/api/join",
  /**
   * For editors. GET: `ConsoleView`. POST: a `Command`, for a new snapshot; a refusal is plain text
   * with status 422.
   */
  console: (study: string): string => `/api/studies/${study}/workshop`,
  /** For anyone with a part in the study. GET: `ProjectorView`. */
  projector: (study: string): string => `/api/studies/${study}/workshop/projector`,
} as const;

/** Where guests type the code. The QR code's address adds "#" and a value for `JoinRequest.code`. */
export const JOIN_PAGE = "/join";

/**
 * How often a stream sends "ping". Its other event, "view", has a `Snapshot` as its data. After
 * any end of a stream, a plain GET tells whether access was lost (401, 403, 404) or to reconnect.
 * A stream that is refused with 503, or brings no view at once, is a reason to poll instead.
 */
export const HEARTBEAT_MS = 10_000;
/** How often to ask without a stream, and how often a waiting guest asks. */
export const POLL_MS = 2_000;
/** How often an open questionnaire asks whether a workshop has started. */
export const IDLE_POLL_MS = 20_000;

export const CODE_DIGITS = 9;
export const MAX_GUEST_NAME_LENGTH = 100;
/** With fewer voters than this, people can tell whose answer is whose. */
export const MIN_ANONYMOUS_VOTERS = 3;

export interface Snapshot<View> {
  /**
   * Grows with each of the facilitator's commands, across all of a study's workshops. Drop a
   * snapshot with a lower one than the last. With the same one, counts may still differ.
   */
  version: number;
  /** Null while no workshop is live. */
  workshop: View | null;
}

/** Closed is while the facilitator screens the reasons. */
export type BallotState = "voting" | "closed" | "revealed";

/** What was said to one question. Each list is sorted by its content, and none lines up with another. */
export interface RevealedQuestion {
  key: string;
  answers: Answer[];
  reasons: string[];
  /** The answers of the revealed vote before this one on the section, if there was one. */
  earlier?: Answer[];
  /** How many who answered both times changed their answer. Absent where too few did both. */
  changed?: number;
}

export interface Reveal {
  /** How many people's votes are in it. */
  voters: number;
  /** In the section's order. */
  questions: RevealedQuestion[];
  /** Reasons given for the section as a whole. */
  reasons: string[];
  /** As under Review: a share of the scale's length. Absent with fewer than two answers. */
  disagreement?: number;
  /** The vote that `earlier` comes from. */
  earlier?: { vote: number; disagreement?: number };
  /** How many people's votes came or changed after the close. They count, but are not drawn. */
  late: number;
}

/** One vote on one section. */
export interface BallotView {
  id: string;
  /** As the round asks it now, so it may be one that was added after the page was loaded. */
  section: Section;
  /** 1 for the first vote on this section in this workshop. */
  vote: number;
  state: BallotState;
  /** Only once revealed. */
  reveal?: Reveal;
  /** By question. Only once revealed, so that it does not sway a vote. */
  agreed?: Record<string, Answer>;
}

export interface PhoneView {
  id: string;
  /** The round to save votes in. */
  round: string;
  /**
   * False until the expert, having been told what will be shown, sends "attend". Until then nothing
   * of theirs is shown to anyone, and `ballot` is null. From then on they can save in any section
   * that was put to the vote, even if they have submitted, and it counts with no Submit.
   */
  attending: boolean;
  /** Null before the first move. */
  ballot: BallotView | null;
  /** False where the section is outside the parts assigned to them: they only watch. */
  asked: boolean;
  /** They have saved or confirmed in this vote, and every required question has an answer. */
  answered: boolean;
  /** Something of theirs is in this vote, even if not every answer. */
  voted: boolean;
  /** Something of theirs reached this ballot after it closed. */
  late: boolean;
  /** Only once they have answered, so that each vote wakes only the phones that are waiting. */
  tally?: Tally;
  /** Experts may propose now. */
  proposing: boolean;
}

export type PhoneCommand =
  | { type: "attend" }
  /** "My answers stand as they are saved." Send it once the outbox is empty. Safe to repeat. */
  | { type: "confirm"; ballot: string };

export interface Invitation {
  /** Digits only. Show them in groups of three. */
  code: string;
  /** The address to type. */
  page: string;
  /** The address for the QR code. */
  link: string;
  expiresAt: string;
}

export interface Tally {
  answered: number;
  /** Those asked this section who are here or have voted. */
  expected: number;
}

export interface ProjectorView {
  id: string;
  title: string;
  /** Null once the code has expired. */
  invitation: Invitation | null;
  /** How many attend and were heard from lately. */
  here: number;
  ballot: BallotView | null;
  tally: Tally;
}

export interface PanelSeat {
  /** The id that actions take. */
  id: string;
  name: string;
  attending: boolean;
  here: boolean;
  asked: boolean;
  answered: boolean;
}

export interface WaitingGuest {
  id: string;
  name: string;
  /** Also on the guest's own screen, to tell apart two who give one name. */
  tag: string;
}

export interface ScreenedReason {
  id: string;
  /** A question's key, or the section's. */
  question: string;
  text: string;
  held: boolean;
}

export interface ConsoleView extends ProjectorView {
  round: string;
  startedAt: string;
  /** The whole panel, in its order. */
  panel: PanelSeat[];
  waiting: WaitingGuest[];
  /** The current ballot's, without names. Empty while voting is open. */
  reasons: ScreenedReason[];
  /** How many people's votes a reveal would show. Warn below `MIN_ANONYMOUS_VOTERS`. */
  voters: number;
  /** False until the reveal, and for calibration, which must be each expert's own work. */
  canVoteAgain: boolean;
  /** Those of the section on show. */
  agreed: AgreedEntry[];
  resultsUse: ResultsUse;
  /** The latest ballot on each section that the workshop has been to, in the order of visiting. */
  visited: { section: string; vote: number; state: BallotState }[];
}

/** A section that the facilitator can move to. Pages get these from `agendaOf`. */
export interface AgendaItem {
  key: string;
  title: string;
  /** The names of the items above it. */
  trail: string[];
}

/**
 * Each names what it acts on, so sending one twice does no more than sending it once, and one from
 * a console that is behind is refused.
 */
export type Command =
  | { type: "start"; round: string }
  | { type: "end"; workshop: string }
  /** `code` is the one on show, or null if it has expired. */
  | { type: "renew-code"; code: string | null }
  /** As the expert with this id, or else as a new one, under `name` or the name that they gave. */
  | { type: "admit"; guest: string; expert?: string; name?: string }
  | { type: "decline"; guest: string }
  /** A section that was visited before is found as it was left. */
  | { type: "move"; section: string }
  /** `from` is the ballot on show. Goes to the most disputed section not yet visited. */
  | { type: "next-disputed"; from: string | null }
  | { type: "close"; ballot: string }
  /** Takes back a close, before the reveal. Late votes are then on time. */
  | { type: "reopen"; ballot: string }
  | { type: "hold"; ballot: string; reason: string; held: boolean }
  /** Only a closed ballot. */
  | { type: "reveal"; ballot: string }
  | { type: "vote-again"; ballot: string };

export interface JoinRequest {
  /** As typed, with any spaces or dashes; or what follows "#" in the QR code's address. */
  code: string;
  name: string;
}

export interface JoinTicket {
  /** Keep it across reloads: it is the only way to the link. */
  secret: string;
  tag: string;
}

export type GuestStatus =
  | { state: "waiting"; name: string; tag: string }
  /** `link` is the path of the expert's own page. */
  | { state: "admitted"; link: string }
  | { state: "declined" }
  /** The workshop has ended, or the secret is unknown. */
  | { state: "gone" };

export const JOIN_REFUSAL_STATUS = {
  "bad-request": 400,
  "bad-name": 400,
  "wrong-origin": 403,
  /** Wrong or expired: the reply does not say which. */
  "bad-code": 404,
  /** The waiting list. */
  full: 409,
  /** Wait a minute, or scan the QR code, which is never held up. */
  "too-many": 429,
} as const;

export interface JoinRefusalBody {
  error: keyof typeof JOIN_REFUSAL_STATUS;
  message: string;
}
