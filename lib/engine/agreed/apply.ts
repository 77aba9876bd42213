import { parseWithKey } from "../controls/keys";
import type { AnswerRow, PanelRecords } from "../panel/records";
import { countedExperts } from "../panel/weigh-experts";
import { type Answer, isRealAnswer } from "../questions/answer";
import { isSameAnswer } from "../questions/same-answer";
import { lookUp } from "../validation/fields";
import { type AgreedRecords, type AgreedValue, agreedInUse } from "./agreed-value";

interface AgreedStudy extends PanelRecords, AgreedRecords {
  model: { given?: Record<string, Answer> };
}

/**
 * An expert says "no change" about a control by repeating their own present vote. Once the present
 * value is agreed, that must repeat the agreed value, or the control would seem to make the
 * difference. Where nobody who counts saw a change, the agreed value holds with the control too.
 */
function followAgreed(
  study: AgreedStudy,
  agreed: ReadonlyMap<string, AgreedValue>,
): { answers: AnswerRow[]; unchanged: AgreedValue[] } {
  const presentVotes = new Map<string, Answer>();
  for (const { expert, question, answer } of study.answers)
    if (agreed.has(question)) presentVotes.set(`${expert} ${question}`, answer);
  const counted = new Set(countedExperts(study).map(({ id }) => id));
  const followed = new Map<string, AgreedValue>();
  const changed = new Set<string>();

  const answers = study.answers.map((row) => {
    const { expert, question } = row;
    const key = parseWithKey(question)?.key;
    const present = key === undefined ? undefined : agreed.get(key);
    if (!present || !isRealAnswer(row.answer)) return row;
    const isNoChange =
      isSameAnswer(row.answer, presentVotes.get(`${expert} ${key}`)) ||
      isSameAnswer(row.answer, present.answer);
    if (counted.has(expert)) {
      if (isNoChange) followed.set(question, { ...present, question });
      else changed.add(question);
    }
    return isNoChange ? { ...row, answer: present.answer } : row;
  });
  const isOpen = (key: string): boolean => !agreed.has(key) && !lookUp(study.model.given, key);
  const unchanged = [...followed.values()].filter(
    ({ question }) => !changed.has(question) && isOpen(question),
  );
  return { answers, unchanged };
}

/**
 * The study as the methods compute it. An agreed value is one voice for the whole panel, like a
 * value known from data, and the votes on its question are gone. To give it to each expert instead
 * would count one judgement as many that confirm each other.
 */
export function withAgreedValues<S extends AgreedStudy>(study: S): S {
  const recorded = agreedInUse(study);
  if (recorded.length === 0) return study;
  const { answers, unchanged } = followAgreed(
    study,
    new Map(recorded.map((value) => [value.question, value])),
  );
  const agreed = [...recorded, ...unchanged];
  const values = new Map(agreed.map(({ question, answer }) => [question, answer]));
  return {
    ...study,
    model: { ...study.model, given: { ...Object.fromEntries(values), ...study.model.given } },
    answers: answers.filter(({ question }) => !values.has(question)),
    agreed,
  };
}
