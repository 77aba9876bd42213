import { isWithKey } from "@/lib/engine/controls/keys";
import type { Term } from "@/lib/engine/fuzzy/scale";
import { chanceText } from "@/lib/engine/notation/frequency";
import type { Named } from "@/lib/engine/validation/fields";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Chapter } from "@/lib/files/report/blocks";
import { bullets, paragraph, table, words } from "@/lib/files/report/blocks";
import { count } from "@/lib/shared/text";
import { agreedSentences } from "./agreed";
import type { ExportSource } from "./export-source";
import { responsesToRisks } from "./risk-responses";
import type { Solved, Verdicts } from "./stored-result";

// Parts of the report for the families that pool the experts' probabilities.

export const MAX_REPORT_ROWS = 300;

const POOLING_STEPS = [
  "Each expert gave each probability as a word, a number, a range, a triangle or a trapezoid. Values known from data were not asked.",
  "The answers are pooled corner by corner, weighted by each expert's weight and confidence. A probability that nobody gave counts as anything from 0 to 1.",
];

export function probabilityConclusionChapter(
  { model, result }: Solved,
  [lead, detail]: [string, string],
): Chapter {
  const counted = Object.values(result.experts).filter(({ weight }) => weight > 0).length;
  const known = Object.keys(model.given ?? {}).length;
  const warned =
    result.warnings.length > 0
      ? [
          `The chapter on consistency and exclusions records ${count(result.warnings.length, "warning")}.`,
        ]
      : [];
  const judgement = counted > 0 ? `the judgement of ${count(counted, "expert")}, and on ` : "";
  const basis = `These findings rest on ${judgement}${count(known, "value")} known from data.`;
  return {
    title: "Conclusion",
    blocks: [
      { kind: "lead", text: lead },
      paragraph(detail),
      ...bullets(warned),
      paragraph([basis, ...agreedSentences(result)].join(" ")),
    ],
  };
}

export function decisionsChapter(subjects: readonly Named[], verdicts: Verdicts): Chapter {
  const responsesTo = responsesToRisks(verdicts);
  const rows = subjects.flatMap(({ id, name }) => {
    const note = lookUp(verdicts.decisions, id);
    const actions = [...responsesTo(id), ...(note ? [note] : [])];
    return actions.length > 0 ? [[name, actions.join("; ")]] : [];
  });
  const whenNone = verdicts.controls?.length
    ? "The actions are the controls, which have a chapter of their own."
    : "No action has been recorded.";
  const stated =
    rows.length > 0
      ? "These are as they stood when this report was made, and are not part of the result's fingerprint."
      : whenNone;
  return {
    title: "Actions",
    blocks: [paragraph(stated), ...table([words("Concerns", 3), words("Action decided", 6)], rows)],
  };
}

/** `steps` are those that follow the pooling. `terms` are the words that experts could choose. */
export function probabilityMethodChapter(
  name: string,
  steps: string[],
  terms: readonly Term[],
): Chapter {
  const rows = terms.map((term) => [
    term.name,
    [...new Set(term.shape)].map(chanceText).join(" to "),
  ]);
  return {
    title: "Method",
    blocks: [
      paragraph(`The method is ${name}.`),
      ...bullets([...POOLING_STEPS, ...steps]),
      ...table([words("Word", 3), words("Shape", 6)], rows),
    ],
  };
}

export function answerCount({ study }: ExportSource, expertId: string): number {
  return study.answers.filter(({ expert, question }) => expert === expertId && !isWithKey(question))
    .length;
}
