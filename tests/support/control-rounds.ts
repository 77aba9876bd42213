import { addControl } from "@/lib/server/controls/mutations";
import { viewForExpert } from "@/lib/server/responses/queries";
import { seedStudy, value } from "./studies";

export const L = "rate/seal/L";
export const C = "rate/seal/C";
export const P = "rate/seal/P";

export const GUARD = {
  name: "Guard",
  description: "A second seal behind the first.",
  affects: ["seal"],
  cost: 98765,
  owner: "Maintenance lead",
  evidence: "Work order 4711",
};

/** A made-up panel that has rated everything, each expert with their own likelihood for the seal. */
export async function ratedStudy(experts = 3, options = {}) {
  const study = await seedStudy({ experts, ...options });
  for (const [at, expert] of study.experts.entries()) {
    await expert.answerAll({ [L]: value(6.125 + at) });
    await expert.submit();
  }
  await addControl(await study.fresh(), GUARD);
  return study;
}

/** Moves the given answers, keeps the rest as the expert's page does, and submits. */
export async function reRate(expert, moved = {}, reason = "") {
  const view = await viewForExpert(expert.token);
  const kept = Object.entries(view.present)
    .filter(([key]) => !moved[key])
    .map(([key, { answer }]) => [key, answer ?? { form: "abstain" }]);
  await expert.save(Object.fromEntries(kept));
  await expert.save(moved, reason);
  await expert.submit();
}
