import type { Corners } from "@/lib/engine/fuzzy/shape";
import type { NetworkResult } from "@/lib/engine/methods/network/bayesian-network";
import type { NetworkModel, Query } from "@/lib/engine/methods/network/model";
import { familiesOf } from "@/lib/engine/methods/network/model";
import type { Posterior } from "@/lib/engine/methods/network/posterior";
import { tableQuestions } from "@/lib/engine/methods/network/questionnaire";
import { queryName } from "@/lib/engine/methods/network/wording";
import { UNKNOWN_CHANCE } from "@/lib/engine/methods/shared/chances";
import type { ChanceQuestion } from "@/lib/engine/questions/questionnaire";
import type { Named } from "@/lib/engine/validation/fields";
import { lookUp } from "@/lib/engine/validation/fields";
import { agreedKeys } from "@/lib/methods/shared/agreed";
import { withResults } from "@/lib/methods/shared/with-results";

export interface SolvedNetwork {
  model: NetworkModel;
  result: NetworkResult;
}

export type QueryRow = Query & Posterior & { name: string };

export function queryRows({ model, result }: SolvedNetwork): QueryRow[] {
  return withResults(model.queries, result.queries).map((row) => ({
    ...row,
    name: queryName(model, row),
  }));
}

export interface InputRow {
  node: Named;
  question: ChanceQuestion;
  probability: Corners;
  source: "data" | "agreed" | "panel";
}

export function inputRows({ model, result }: SolvedNetwork): InputRow[] {
  const agreed = agreedKeys(result);
  const sourceOf = (key: string): InputRow["source"] => {
    if (agreed.has(key)) return "agreed";
    return lookUp(model.given, key) ? "data" : "panel";
  };
  return familiesOf(model).flatMap((family) =>
    tableQuestions(model, family).map((question) => ({
      node: family.node,
      question,
      probability: lookUp(result.inputs, question.key) ?? UNKNOWN_CHANCE,
      source: sourceOf(question.key),
    })),
  );
}
