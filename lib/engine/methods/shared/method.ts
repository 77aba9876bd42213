import type * as z from "zod/mini";
import type { AnalysisOptions } from "../../analysis/analyse-ranking";
import type { Ranker } from "../../analysis/ranker";
import type { Appraisal, Control } from "../../controls/model";
import type { Risk, RiskRequest } from "../../controls/risk";
import type { Item } from "../../items/item";
import type { QuestionWording } from "../../language/wording";
import type { Answer } from "../../questions/answer";
import type { Question, Section } from "../../questions/questionnaire";
import type { Problem } from "../../validation/problem";
import type { ResultBase } from "./result";
import type { StudyOf } from "./study";

/** What the model of any method holds. */
export interface ModelBase {
  method: string;
  /** Answers known from data, by question key. No expert is asked these. */
  given?: Record<string, Answer>;
  controls?: Control[];
}

export interface ProgressHooks {
  /** Called with the share of the work that is done, by methods that can take long. */
  onProgress?: (share: number) => void;
}

/** One way from a model and its answers to a result. */
export interface Method<M, R> {
  /** Faults that the schema cannot see. A model with none can be asked and synthesised. */
  check(model: M): Problem[];
  /** Must not fail on a model that has faults, so that its answers can still be checked. */
  questionnaire(model: M, t?: QuestionWording): Section[];
  /** What can be assigned to an expert, or asked again in a round. Sections' trails name these. */
  parts(model: M): Item[];
  /** True if it averages the experts' shapes, false if it combines their beliefs. */
  poolsShapes: boolean;
  /** May throw TooLarge. */
  synthesise(study: StudyOf<M>, hooks: ProgressHooks): R;
  /** A method that ranks nothing returns a ranker with no items. */
  ranker(study: StudyOf<M>): Ranker;
  /** How the risk that controls reduce follows from changed answers. May throw TooLarge. */
  risk(study: StudyOf<M>, request: RiskRequest): Risk<R>;
}

/** A stand-in for a model that is too broken to say which questions it asks. */
export interface SalvagedModel<M> {
  model: M;
  /** True for a key that the stand-in does not ask, but the mended model might. */
  mightAsk(key: string): boolean;
}

/** Methods that share one shape of model (`M`), result (`R`) and analysis (`A`). */
export interface MethodFamily<M extends ModelBase, R extends ResultBase, A> {
  methods: Record<M["method"], Method<M, R>>;
  modelSchema: z.ZodMiniType<M> & z.core.$ZodTypeDiscriminable;
  /** The greatest length of each list in a model, by field. Checked before anything is parsed. */
  listLimits: Record<string, number>;
  analyse(study: StudyOf<M>, options: AnalysisOptions): A;
  /** True if repeating an analysis takes its seed and its number of trials. */
  analysisIsRandom: boolean;
  /** Helps to mend the key of an answer to no question. Undefined if there is nothing to add. */
  whyNotAsked(key: string, model: M, questions: ReadonlyMap<string, Question>): string | undefined;
  /** Faults in an appraisal that only the model shows. Paths start at the appraisal. */
  checkAppraisal(appraisal: Appraisal, model: M): Problem[];
  /** Undefined if the model's own questionnaire will do for checking answers. */
  salvage(model: M): SalvagedModel<M> | undefined;
}
