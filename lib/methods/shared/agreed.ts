import type { AgreedValue } from "@/lib/engine/agreed/agreed-value";
import { allControlSections, type Model, questionnaire } from "@/lib/engine/methods/methods";
import type { ResultBase } from "@/lib/engine/methods/shared/result";
import { answerInWords } from "@/lib/engine/notation/words";
import { questionLabel, type Section, sectionTitle } from "@/lib/engine/questions/questionnaire";
import { count } from "@/lib/shared/text";

type WithAgreed = Pick<ResultBase, "agreed">;

/** The questions on which a result used an agreed value. */
export function agreedKeys({ agreed }: WithAgreed): Set<string> {
  return new Set(agreed?.used ? agreed.questions : []);
}

/** Says which a result used. Empty if its study has no agreed value. */
export function agreedSentences({ agreed }: WithAgreed): string[] {
  if (!agreed) return [];
  const questions = count(agreed.questions.length, "question");
  if (!agreed.used) return [`The votes are used, and not the values agreed on ${questions}.`];
  const rest = agreed.votesLeft ? ", and the votes on the others" : "";
  return [`Agreed values are used in place of the votes on ${questions}${rest}.`];
}

export interface AgreedRow extends AgreedValue {
  section: Section;
  title: string;
  label: string;
  /** The answer in words. */
  value: string;
}

/** In the order of the sections, without those that are in none. */
function agreedRowsIn(sections: readonly Section[], agreed: readonly AgreedValue[]): AgreedRow[] {
  const byKey = new Map(agreed.map((value) => [value.question, value]));
  return sections.flatMap((section) =>
    section.questions.flatMap((question) => {
      const found = byKey.get(question.key);
      if (!found) return [];
      return {
        ...found,
        section,
        title: sectionTitle(section),
        label: questionLabel(section, question),
        value: answerInWords(section, question, found.answer),
      };
    }),
  );
}

export function agreedRows(model: Model, agreed: readonly AgreedValue[] = []): AgreedRow[] {
  if (agreed.length === 0) return [];
  return agreedRowsIn([...questionnaire(model), ...allControlSections(model)], agreed);
}
