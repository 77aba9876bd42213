import * as z from "zod/mini";
import { agreedValueSchema, resultsUseSchema } from "../agreed/agreed-value";
import { appraisalSchema } from "../controls/model";
import { LIMITS } from "../core/limits";
import { checkAppraisal, checkModel, modelListLimits, modelSchema } from "../methods/methods";
import { settingsSchema } from "../pairwise/settings";
import { exclusionSchema, expertSchema, remarkSchema } from "../panel/records";
import { checkWeighting, weightingSchema } from "../panel/weighting";
import { offeredFormsSchema } from "../questions/offered-forms";
import { nameSchema, textSchema } from "../validation/fields";
import { parse } from "../validation/parse";
import { type Checked, type Path, type Problem, repeatedIds, within } from "../validation/problem";
import { checkStudyAgreed } from "./check-agreed";
import { checkExclusions, checkExpertWeights } from "./check-panel";
import { readAnswers } from "./read-answers";
import { STUDY_FORMAT, STUDY_VERSION, type Study } from "./study-file";

/**
 * Checks parsed JSON as a study file, and lists every problem. Each part is read on its own, so
 * that a fault in one does not hide the faults in another.
 */
export function readStudy(input: unknown): Checked<Study> {
  if (!isObject(input)) return refuse([], "A study file holds one JSON object.");
  const refusal = checkEnvelope(input);
  if (refusal) return refusal;

  let problems: Problem[] = [];
  const report = (path: Path, found: Problem[]): void => {
    problems = problems.concat(within(path, found));
  };
  const read = <Schema extends z.ZodMiniType>(
    field: string,
    schema: Schema,
    absent?: unknown,
  ): z.output<Schema> | undefined => {
    const parsed = parse(schema, input[field] ?? absent);
    if (parsed.ok) return parsed.value;
    report([field], parsed.problems);
    return undefined;
  };

  const title = read("title", nameSchema, "Untitled study");
  const description = read("description", z.optional(textSchema));
  const settings = read("settings", settingsSchema, {});
  const offeredForms = read("offeredForms", z.optional(offeredFormsSchema));
  const model = read("model", modelSchema);
  const modelProblems = model ? checkModel(model) : [];
  report(["model"], modelProblems);
  const appraisal = read("appraisal", z.optional(appraisalSchema));
  if (appraisal && model) report(["appraisal"], checkAppraisal(appraisal, model));
  const experts = read("experts", z.array(expertSchema), []);
  if (experts) report(["experts"], repeatedIds(experts));
  const expertIds = idsIn(input.experts);
  const weighting = read("weighting", z.optional(weightingSchema));
  const weightingProblems = weighting ? checkWeighting(weighting) : [];
  report(["weighting"], weightingProblems);
  const exclusions = read("exclusions", z.optional(z.array(exclusionSchema)));
  if (exclusions) report(["exclusions"], checkExclusions(exclusions, expertIds, model));
  // With a weighting that cannot be read, it is unknown which questions exist.
  const weightingRead = weighting !== undefined || (input.weighting ?? null) === null;
  const answers = readAnswers(
    input.answers ?? [],
    model && weightingRead ? { model, seeds: weighting?.seeds } : undefined,
    expertIds,
  );
  if (!answers.ok) report(["answers"], answers.problems);
  const agreed = read("agreed", z.optional(z.array(agreedValueSchema)));
  if (agreed && model && modelProblems.length === 0)
    report(["agreed"], checkStudyAgreed(agreed, model, weighting?.seeds));
  const resultsUse = read("resultsUse", z.optional(resultsUseSchema));
  const remarks = read("remarks", z.optional(z.array(remarkSchema)));
  if (
    experts &&
    settings &&
    weightingRead &&
    weightingProblems.length === 0 &&
    (answers.ok || weighting?.method !== "calibration")
  ) {
    report(
      [],
      checkExpertWeights({
        experts,
        settings,
        weighting,
        exclusions,
        answers: answers.ok ? answers.value : [],
      }),
    );
  }

  if (problems.length > 0 || !(title && settings && model && experts && answers.ok))
    return { ok: false, problems };
  const content = {
    title,
    description,
    model,
    ...(appraisal && { appraisal }),
    ...(offeredForms && { offeredForms }),
    settings,
    experts,
    weighting,
    exclusions,
    answers: answers.value,
    remarks,
    ...(agreed && { agreed }),
    ...(resultsUse && { resultsUse }),
  };
  return { ok: true, value: { format: STUDY_FORMAT, version: STUDY_VERSION, ...content } };
}

/** Faults after which reading on would only mislead, or take long. */
function checkEnvelope(file: Record<string, unknown>): Checked<never> | undefined {
  if (file.format !== STUDY_FORMAT)
    return refuse(["format"], `This is not a study file: the format must be "${STUDY_FORMAT}".`);
  if (typeof file.version === "number" && file.version > STUDY_VERSION) {
    return refuse(
      ["version"],
      `The file has version ${file.version}, which is newer than this program reads (${STUDY_VERSION}). Upgrade Credence.`,
    );
  }
  if (file.version !== STUDY_VERSION)
    return refuse(["version"], `The version must be the number ${STUDY_VERSION}.`);
  const counted: [Path, unknown, number][] = [
    [["experts"], file.experts, LIMITS.experts],
    [["answers"], file.answers, LIMITS.answers],
    [["agreed"], file.agreed, LIMITS.agreedValues],
    ...modelListLimits().map(([field, limit]): [Path, unknown, number] => [
      ["model", field],
      isObject(file.model) ? file.model[field] : undefined,
      limit,
    ]),
  ];
  for (const [path, list, limit] of counted) {
    if (Array.isArray(list) && list.length > limit) {
      return refuse(
        path,
        `There are ${list.length.toLocaleString("en")} ${path.at(-1)}; the limit is ${limit.toLocaleString("en")}.`,
      );
    }
  }
  return undefined;
}

/** Taken from the raw list, so that an expert with a bad weight is still known to their answers. */
function idsIn(list: unknown): Set<unknown> {
  return new Set(Array.isArray(list) ? list.filter(isObject).map(({ id }) => id) : []);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function refuse(path: Path, message: string): Checked<never> {
  return { ok: false, problems: [{ path, message }] };
}
