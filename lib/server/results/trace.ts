import { withAgreedValues } from "@/lib/engine/agreed/apply";
import { isWithKey } from "@/lib/engine/controls/keys";
import type { Study } from "@/lib/engine/study/study-file";
import { withNewerFigures } from "@/lib/methods/newer-figures";
import { familyFor } from "@/lib/methods/registry";
import { type AgreedRow, agreedRows } from "@/lib/methods/shared/agreed";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import type { StudyAccess } from "@/lib/server/studies/access";
import { findWholeResult, studyOf } from "./queries";

export interface Trace {
  /** With each expert's estimates of the one part. */
  stored: StoredResult;
  /** As it was computed, with the answers about that part. */
  study: Study;
  agreed: AgreedRow[];
}

/** What it takes to show how the figures of one item, event or node arose. */
export async function findTrace(
  access: StudyAccess,
  resultId: string,
  part: string,
): Promise<Trace | null> {
  const stored = await findWholeResult(access, resultId);
  if (!stored) return null;
  const study = await studyOf(stored);
  const applied = withAgreedValues(study);
  // A question's key names its part second.
  const isAboutPart = ({ question }: { question: string }): boolean =>
    !isWithKey(question) && question.split("/", 2)[1] === part;
  const answers = applied.answers.filter(isAboutPart);
  const { storage } = familyFor(stored.model);
  const whole = withNewerFigures(stored.result, study);
  const result = storage ? storage.withEstimatesOf(whole, part) : whole;
  return {
    stored: { ...stored, result },
    study: { ...applied, answers, remarks: undefined },
    agreed: agreedRows(study.model, study.agreed?.filter(isAboutPart)),
  };
}
