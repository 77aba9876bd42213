import type { Settings } from "@/lib/engine/pairwise/settings";
import type { Answer } from "@/lib/engine/questions/answer";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";
import type { Entry } from "@/lib/engine/questions/progress";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { Feedback } from "@/lib/engine/review/feedback";
import type { Attachment } from "./attachments";

// What passes between an expert's browser and /api/expert. docs/reference/http-api.md describes it.

export const MAX_CHANGES_PER_SAVE = 200;
export const MAX_REPLACED_REVISIONS = 100;
export const MAX_REQUEST_BYTES = 1_000_000;

export interface SavedEntry extends Entry {
  revision: string;
}

export interface Change extends SavedEntry {
  question: string;
  /**
   * The revisions that the writer has seen or made itself. Any other on the server is somebody
   * else's work.
   */
  replaces: string[];
}

export type ChangeResult =
  | { question: string; status: "saved"; revision: string }
  | { question: string; status: "conflict"; current: SavedEntry }
  | { question: string; status: "invalid"; message: string };

export interface Submission {
  receipt: string;
  at: string;
}

export interface ResponseState {
  round: { id: string; number: number; open: boolean; deadline: string | null } | null;
  submission: Submission | null;
  /** The facilitator's note, and the questions it concerns, on a response that was sent back. */
  returned: { note: string; questions: string[] } | null;
  entries: Record<string, SavedEntry>;
  /** The id of the workshop that is live on this round, if one is. */
  workshop?: string;
}

/** What a question that supposes a control starts from. */
export interface PresentAnswer {
  /** The key of the same question without the control. */
  question: string;
  /** The expert's own, or the known value. Absent where there is neither. */
  answer?: Answer;
  known?: boolean;
}

/** Everything an expert's page is given. Of other experts it holds only the anonymous feedback. */
export interface ExpertView extends ResponseState {
  title: string;
  description: string;
  expertName: string;
  facilitator: { name: string; email: string };
  settings: Settings;
  /** The forms that the facilitator offers for ratings and probabilities, if not all. */
  offeredForms?: ScaleForm[];
  sections: Section[];
  feedback: Feedback;
  /** In a round on controls, by the key of each question that supposes one. */
  present?: Record<string, PresentAnswer>;
  /** The study's own, and those of the items in `sections`. */
  attachments: Attachment[];
}

export const REFUSAL_STATUS = {
  "bad-request": 400,
  "bad-link": 401,
  "wrong-origin": 403,
  "round-closed": 409,
  submitted: 409,
  "too-large": 413,
  incomplete: 422,
  "too-many": 429,
} as const;

export type RefusalCode = keyof typeof REFUSAL_STATUS;

export interface RefusalBody {
  error: RefusalCode;
  message: string;
}

export class ExpertRefusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
  ) {
    super(message);
  }
}
