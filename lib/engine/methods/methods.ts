import * as z from "zod/mini";
import { agreedInUse } from "../agreed/agreed-value";
import { withAgreedValues } from "../agreed/apply";
import { type AnalysisOptions, DEFAULT_SEED, DEFAULT_TRIALS } from "../analysis/analyse-ranking";
import type { Ranker } from "../analysis/ranker";
import { analyseVerdicts } from "../controls/appraisal/analyse";
import { appraiseControls } from "../controls/appraisal/appraise";
import { checkControlCounts, checkControls, whyNotSupposed } from "../controls/check";
import { type Effects, readEffects } from "../controls/effects";
import { isWithKey } from "../controls/keys";
import type { Appraisal } from "../controls/model";
import { type PartSections, sectionsByPart, supposedSections } from "../controls/sections";
import { LIMITS } from "../core/limits";
import type { Item } from "../items/item";
import { ENGLISH } from "../language/english";
import type { QuestionWording } from "../language/wording";
import { seedSections } from "../panel/seeds";
import type { Seed } from "../panel/weighting";
import type { ItemSection, Question, Section } from "../questions/questionnaire";
import { lookUp } from "../validation/fields";
import type { Problem } from "../validation/problem";
import { faultTreeFamily } from "./fault-tree/family";
import type { TreeModel } from "./fault-tree/model";
import type { TreeAnalysis, TreeResult } from "./fault-tree/result";
import type { NetworkAnalysis } from "./network/analysis";
import type { NetworkResult } from "./network/bayesian-network";
import { networkFamily } from "./network/family";
import type { NetworkModel } from "./network/model";
import type { RatingAnalysis } from "./rating/family/analysis";
import { ratingFamily } from "./rating/family/family";
import type { RatingModel } from "./rating/model";
import type { RatingHooks, RatingResult } from "./rating/result";
import { agreedCaution, leaderByVotes } from "./shared/agreed-analysis";
import { agreedFindings, agreedWarnings } from "./shared/agreed-findings";
import { dropoutWarnings } from "./shared/dropouts";
import type {
  Method,
  MethodFamily,
  ModelBase,
  ProgressHooks,
  SalvagedModel,
} from "./shared/method";
import { weighPanel } from "./shared/result";
import type { StudyOf } from "./shared/study";
import { unknownWarnings } from "./shared/unknowns";

/** What a caller may pass to follow or trim a synthesis. Each method uses those that it knows. */
export type Hooks = ProgressHooks & RatingHooks;

export type CausalModel = TreeModel | NetworkModel;

/** The types that each family of methods works with. A new family starts with a line here. */
interface FamilyTypes {
  rating: { model: RatingModel; result: RatingResult; analysis: RatingAnalysis };
  "fault-tree": { model: TreeModel; result: TreeResult; analysis: TreeAnalysis };
  network: { model: NetworkModel; result: NetworkResult; analysis: NetworkAnalysis };
}

/** Methods that share one shape of model, result and analysis. */
export type Family = keyof FamilyTypes;
export type FamilyModel<F extends Family> = FamilyTypes[F]["model"];
export type FamilyResult<F extends Family> = FamilyTypes[F]["result"];
export type FamilyAnalysis<F extends Family> = FamilyTypes[F]["analysis"];

export type Model = FamilyModel<Family>;
export type Result = FamilyResult<Family>;
export type Analysis = FamilyAnalysis<Family>;
export type MethodId = Model["method"];

const FAMILY_OF_METHOD = {
  "belief-links": "rating",
  "belief-rules": "rating",
  mamdani: "rating",
  "fault-tree": "fault-tree",
  "bayesian-network": "network",
} as const satisfies { [F in Family as FamilyModel<F>["method"]]: F };

export type FamilyOf<M extends { method: MethodId }> = (typeof FAMILY_OF_METHOD)[M["method"]];
export type ResultOf<M extends Model> = FamilyResult<FamilyOf<M>>;
export type AnalysisOf<M extends Model> = FamilyAnalysis<FamilyOf<M>>;

/** Takes a model, or anything else that names its method, such as a result. */
export function familyOf<M extends { method: MethodId }>(model: M): FamilyOf<M> {
  return FAMILY_OF_METHOD[model.method as M["method"]];
}

export const METHOD_NAMES: Record<MethodId, string> = {
  "belief-links": "Belief links",
  "belief-rules": "Belief rules",
  mamdani: "Mamdani rules",
  "fault-tree": "Fault tree",
  "bayesian-network": "Bayesian network",
};

const FAMILIES: {
  [F in Family]: MethodFamily<FamilyModel<F>, FamilyResult<F>, FamilyAnalysis<F>>;
} = {
  rating: ratingFamily,
  "fault-tree": faultTreeFamily,
  network: networkFamily,
};

/** A family with its types widened. Pass it only the model that it was looked up by. */
type AnyFamily = Omit<MethodFamily<Model, Result, Analysis>, "methods"> & {
  methods: Partial<Record<MethodId, Method<Model, Result>>>;
};

function familyFor(model: Model): AnyFamily {
  return FAMILIES[familyOf(model)];
}

function methodFor(model: Model): Method<Model, Result> {
  const method = familyFor(model).methods[model.method];
  if (!method) throw new Error(`The method "${model.method}" is not in its family.`);
  return method;
}

type ModelSchema = AnyFamily["modelSchema"];

export const modelSchema = z.discriminatedUnion(
  "method",
  Object.values(FAMILIES).map((family): ModelSchema => family.modelSchema) as [
    ModelSchema,
    ...ModelSchema[],
  ],
  `A model needs a method that this version knows: ${Object.keys(FAMILY_OF_METHOD).join(", ")}.`,
);

/** Each list that a model of any family may hold, with its greatest length. */
export function modelListLimits(): [field: string, limit: number][] {
  const own = Object.values(FAMILIES).flatMap(({ listLimits }) => Object.entries(listLimits));
  return [...own, ["controls", LIMITS.controls]];
}

export function checkModel(model: Model): Problem[] {
  const method = methodFor(model);
  const given = Object.entries(model.given ?? {});
  const present = given.filter(([key]) => !isWithKey(key));
  if (!model.controls?.length && present.length === given.length) return method.check(model);
  return [
    ...method.check({ ...model, given: Object.fromEntries(present) }),
    ...checkControls(model, partSections(salvageModel(model)?.model ?? model), method.parts(model)),
  ];
}

export function checkAppraisal(appraisal: Appraisal, model: Model): Problem[] {
  return familyFor(model).checkAppraisal(appraisal, model);
}

/** Each part that a control can affect, with all of its questions, even those known from data. */
export function partSections(model: Model, t?: QuestionWording): PartSections {
  return sectionsByPart(methodFor(model).questionnaire({ ...model, given: undefined }, t));
}

/**
 * The questions about each control: those of every part that it affects, less the residual values
 * that are typed. A value that is known today is asked too, and is in the section's `knownNow`.
 */
export function controlSections(model: Model): ItemSection[] {
  return controlSectionsIn(ENGLISH, model);
}

export function controlSectionsIn(t: QuestionWording, model: Model): ItemSection[] {
  const { controls = [] } = model;
  if (controls.length === 0) return [];
  const parts = partSections(model, t);
  return checkControlCounts(controls, parts).length > 0 ? [] : supposedSections(model, parts);
}

/** The same with nothing typed. A typed value overrides answers, but does not make them faults. */
export function allControlSections(model: Model): ItemSection[] {
  return controlSections({ ...model, given: undefined });
}

/** The model's questions about the present state, then any calibration questions. */
export function questionnaire(model: Model, seeds?: readonly Seed[]): Section[] {
  return questionnaireIn(ENGLISH, model, seeds);
}

/** Only for reading. Whether a question is unchanged is always judged in English. */
export function questionnaireIn(
  t: QuestionWording,
  model: Model,
  seeds?: readonly Seed[],
): Section[] {
  return [...methodFor(model).questionnaire(model, t), ...seedSections(seeds, t)];
}

export function partsOf(model: Model): Item[] {
  return methodFor(model).parts(model);
}

/**
 * The study must have passed `readStudy`. Throws TooLarge for a causal model that would exhaust
 * memory.
 */
export function synthesise<M extends Model>(study: StudyOf<M>): ResultOf<M> {
  return synthesiseWith(study, {}) as ResultOf<M>;
}

export function synthesiseWith(recorded: StudyOf<Model>, hooks: Hooks): Result {
  const study = withAgreedValues(recorded);
  const method = methodFor(study.model);
  const result = method.synthesise(study, hooks);
  const agreed = agreedFindings(recorded, study);
  if (agreed) result.agreed = agreed;
  result.warnings.push(...agreedWarnings(study, () => method.questionnaire(recorded.model)));
  if (method.poolsShapes)
    result.warnings.push(
      ...unknownWarnings(study, method.questionnaire(study.model), result.experts),
    );
  result.warnings.push(...dropoutWarnings(study, result.experts));
  if (!study.model.controls?.length) return result;
  const weights = study.experts.map(({ id }) => lookUp(result.experts, id)?.weight ?? 0);
  const effects = effectsOf(study, weights);
  return { ...result, ...appraiseControls(effects, study.appraisal ?? {}, weights, result) };
}

function effectsOf(study: StudyOf<Model>, expertWeights: readonly number[]): Effects<Result> {
  const controlled = { ...study, agreed: agreedInUse(study) };
  return readEffects(controlled, partSections(study.model), expertWeights, (request) =>
    methodFor(study.model).risk(study, request),
  );
}

export function rankerOf(study: StudyOf<Model>): Ranker {
  return methodFor(study.model).ranker(withAgreedValues(study));
}

/** The ids of the groups that the experts compare. */
export function groupIds(model: Model): string[] {
  return questionnaire(model).flatMap((section) =>
    section.kind === "compare" ? [section.group] : [],
  );
}

/** Of the progress that is reported, before the controls' verdicts are tested. */
const OWN_ANALYSIS_SHARE = 0.8;

/**
 * How far a result can be trusted. The same study, seed and number of trials always give the same
 * figures.
 */
export function analyse<M extends Model>(
  study: StudyOf<M>,
  options: AnalysisOptions = {},
): AnalysisOf<M> {
  const applied = withAgreedValues(study);
  const analysis = analyseApplied(applied, options);
  const agreed = agreedFindings(study, applied);
  if (!agreed?.used) return analysis as AnalysisOf<M>;

  const caution = agreedCaution(agreed);
  if (!("assumptions" in analysis))
    return { ...analysis, summary: `${analysis.summary} ${caution}` } as AnalysisOf<M>;
  const rankers = { agreed: rankerOf(study), votes: rankerOf({ ...study, resultsUse: "votes" }) };
  const sentences = [
    agreed.votesLeft && analysis.summary,
    caution,
    leaderByVotes(rankers, weighPanel(study).weights),
  ];
  return {
    ...analysis,
    summary: sentences.filter(Boolean).join(" "),
    assumptions: [...analysis.assumptions, caution],
  } as AnalysisOf<M>;
}

function analyseApplied(study: StudyOf<Model>, options: AnalysisOptions): Analysis {
  const { model, appraisal } = study;
  const family = familyFor(model);
  if (!model.controls?.length || appraisal?.limit === undefined)
    return family.analyse(study, options);

  const { seed = DEFAULT_SEED, trials = DEFAULT_TRIALS, onProgress = () => {} } = options;
  const own = family.analyse(study, {
    ...options,
    onProgress: (share) => onProgress(OWN_ANALYSIS_SHARE * share),
  });
  const { weights } = weighPanel(study);
  const controls = analyseVerdicts(effectsOf(study, weights), appraisal, weights, {
    seed,
    trials,
    onProgress: (share) => onProgress(OWN_ANALYSIS_SHARE + (1 - OWN_ANALYSIS_SHARE) * share),
  });
  return controls ? { ...own, controls } : own;
}

export function analysisIsRandom(model: Model): boolean {
  return familyFor(model).analysisIsRandom;
}

/** Explains why the model's questions have none with this key. */
export function whyNotAsked(
  key: string,
  model: Model,
  questions: ReadonlyMap<string, Question>,
): string {
  if (isWithKey(key)) return whyNotSupposed(key, model);
  const { given }: ModelBase = model;
  if (lookUp(given, key))
    return "This question is answered from data in model.given, so nobody is asked it.";
  return (
    familyFor(model).whyNotAsked(key, model, questions) ??
    "Unknown question: the model asks nothing under this key."
  );
}

/** A stand-in to check answers against, if the model is too broken to say what it asks. */
export function salvageModel(model: Model): SalvagedModel<Model> | undefined {
  return familyFor(model).salvage(model);
}
