import type { RoundRow, StudyRow } from "@/db/schema";
import type { AgreedRecords } from "@/lib/engine/agreed/agreed-value";
import { groupIds, questionnaire } from "@/lib/engine/methods/methods";
import type { AnswerRow, Remark } from "@/lib/engine/panel/records";
import type { Weighting } from "@/lib/engine/panel/weighting";
import { readStudy } from "@/lib/engine/study/read-study";
import { STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { Refusal } from "@/lib/server/platform/refusal";
import { countedAgreed } from "@/lib/server/rounds/agreed";
import type { Gathering } from "@/lib/server/rounds/current-answers";
import { minimumFor } from "@/lib/shared/minimum-answered";
import { appraisalFor, modelFor } from "./synthesised-model";

// Builds a study file from one consistent reading of the database.

export const NOBODY_YET = "Nobody has submitted yet, so there is nothing to combine.";

export interface Sources extends Gathering {
  study: StudyRow;
  /** Null before the first round, when the file holds the draft model and no experts. */
  round: RoundRow | null;
}

/** The seeds are those that the round asked, but a true value can still be corrected afterwards. */
export function weightingFor({ weighting }: StudyRow, round: RoundRow | null): Weighting {
  if (!round) return weighting;
  const seeds = round.seeds.map((asked) => {
    const now = weighting.seeds?.find(
      ({ id, name, log }) => id === asked.id && name === asked.name && !log === !asked.log,
    );
    return { ...asked, truth: (now ?? asked).truth };
  });
  const ofRound = { ...weighting, seeds: seeds.length > 0 ? seeds : undefined };
  // Seeds that wait for the next round must not raise the minimum of this one.
  if (weighting.minimumAnswered === undefined) return ofRound;
  const minimumAnswered = seeds.length > 0 ? minimumFor(weighting, seeds.length) : undefined;
  return { ...ofRound, minimumAnswered };
}

/** Undefined without agreed values, so that the choice alone changes no file. */
export function agreedFor(study: StudyRow, round: RoundRow | null): AgreedRecords | undefined {
  if (!round?.agreed.length) return undefined;
  const agreed = countedAgreed(round, modelFor(study, round)).map(
    ({ question, answer, reason, dissent, round }) => ({
      question,
      answer,
      reason,
      dissent,
      round,
    }),
  );
  return agreed.length > 0 ? { agreed, resultsUse: study.resultsUse } : undefined;
}

export function toStudyFile({ study, round, standing }: Sources): Study {
  const model = modelFor(study, round);
  const groups = new Set(groupIds(model));
  const answers: AnswerRow[] = [];
  const remarks: Remark[] = [];
  for (const {
    expert: { key: expert },
    questions,
    answers: given,
    rationales,
  } of standing) {
    questions.forEach((question, position) => {
      const answer = given[position];
      const rationale = rationales.get(question);
      if (answer)
        answers.push(
          rationale ? { expert, question, answer, rationale } : { expert, question, answer },
        );
      else if (rationale) remarks.push({ expert, about: question, text: rationale });
    });
  }
  const exclusions = standing.flatMap(({ expert }) =>
    expert.exclusions
      .filter(({ group }) => group === undefined || groups.has(group))
      .map((exclusion) => ({ expert: expert.key, ...exclusion })),
  );
  return {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    title: study.title,
    description: study.description || undefined,
    model,
    appraisal: appraisalFor(study, model),
    settings: study.settings,
    experts: standing.map(({ expert: { key, name, weight }, roundNumber, onPaper }) => ({
      id: key,
      name,
      weight,
      onPaper: onPaper || undefined,
      fromRound: roundNumber === round?.number ? undefined : roundNumber,
    })),
    weighting: weightingFor(study, round),
    exclusions: exclusions.length > 0 ? exclusions : undefined,
    answers,
    remarks: remarks.length > 0 ? remarks : undefined,
    ...agreedFor(study, round),
  };
}

/**
 * Through the same reader as "credence compute", so that a stored file is sure to give its result
 * there.
 */
export function toCheckedStudy(sources: Sources): Study {
  const file = toStudyFile(sources);
  if (file.experts.length === 0 && questionnaire(file.model).length > 0)
    throw new Refusal(NOBODY_YET);
  const study = readStudy(file);
  if (study.ok) return study.value;
  throw new Refusal(
    study.problems
      .slice(0, 5)
      .map(({ message }) => message)
      .join(" "),
  );
}
