import type { Appraisal, Control } from "@/lib/engine/controls/model";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import type { Model, ResultOf } from "@/lib/engine/methods/methods";
import type { Expert } from "@/lib/engine/panel/records";
import type { AdditionKind } from "@/lib/shared/additions";

export interface StoredResult<M extends Model = Model> {
  /** The address of its page. */
  link: string;
  id: string;
  roundNumber: number;
  model: M;
  experts: Expert[];
  result: ResultOf<M>;
  voices: Record<string, number>;
  disagreement: Record<string, number>;
  sha256: string;
  basis: string;
  createdAt: Date;
}

/** A recorded reason to bear an item's risk as it is. */
export interface Acceptance {
  reason: string;
  /** The name of whoever recorded it. */
  by: string;
  /** As in 2030-01-31T12:00:00.000Z. */
  at: string;
}

/** What the facilitator makes of the results. It is no part of a result's fingerprint. */
export interface Verdicts {
  thresholds: Thresholds | null;
  /** The action decided, by item. */
  decisions: Record<string, string>;
  /** By item. */
  acceptances?: Record<string, Acceptance>;
  /** As the draft has them, with today's owners, dates and statuses. Some may have no part left. */
  controls?: Control[];
  /** As it is now, which a result that is out of date may not have used. */
  appraisal?: Appraisal;
  /** Oldest first. Several may share a target. */
  origins?: Origin[];
}

/** A model with its result. */
export interface Solved<M extends Model = Model> {
  model: M;
  result: ResultOf<M>;
}

/** The same, with the experts who submitted. */
export interface PanelResult<M extends Model = Model> extends Solved<M> {
  experts: Expert[];
}

/** How a part or a control came to be in the model, if the facilitator did not list it. */
export interface Origin {
  /** The part's or the control's id. */
  target: string;
  kind: AdditionKind;
  /** The wording that went into the model. */
  name: string;
  source: "expert" | "workshop";
  by?: string;
  /** The proposer's own words. */
  text: string;
  guideWord: string;
  /** It repeated another proposal, or something that was listed. */
  isMerged: boolean;
}
