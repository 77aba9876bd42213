import { attentionOf } from "@/lib/methods/attention";
import { addControl } from "@/lib/server/controls/mutations";
import { findResult, needsSynthesis } from "@/lib/server/results/queries";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { currentRound } from "@/lib/server/rounds/queries";
import { saveModel } from "@/lib/server/studies/mutations";
import { seedStudy, value } from "./studies";

/** A made-up study with a result, in which the seal ranks first. */
export async function rankedStudy(options = {}) {
  const study = await seedStudy(options);
  for (const expert of study.experts) {
    await expert.answerAll({ "rate/seal/L": value(9), "rate/seal/C": value(8) });
    await expert.submit();
  }
  await synthesiseStudy(await study.fresh());
  return study;
}

export const draftOf = async (study) => (await study.fresh()).study.model;

export async function add(study, name, fields = {}) {
  return addControl(await study.fresh(), { name, affects: ["seal"], ...fields });
}

export async function editModel(study, change) {
  const access = await study.fresh();
  await saveModel(access, change(access.study.model), access.study.modelRevision);
}

export async function isStale(study) {
  const access = await study.fresh();
  return needsSynthesis(access, await currentRound(access), await findResult(access));
}

export async function attention(study, today = "2030-06-15") {
  const access = await study.fresh();
  return attentionOf(access.study.model, await findResult(access), await verdictsOf(access), today);
}
