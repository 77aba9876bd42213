import { and, eq, isNotNull, like, or, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { answers, responses, rounds } from "@/db/schema";
import { WITH_PREFIX } from "@/lib/engine/controls/keys";
import { isOnOffer } from "@/lib/engine/controls/model";
import { controlSections } from "@/lib/engine/methods/methods";
import { type Answer, isRealAnswer } from "@/lib/engine/questions/answer";
import { countRequired } from "@/lib/engine/questions/progress";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { lookUp } from "@/lib/engine/validation/fields";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import type { StudyAccess } from "@/lib/server/studies/access";
import { listRounds } from "./queries";
import { isAdoption, sectionsAboutControls } from "./sections";

export interface AskableControl {
  id: string;
  name: string;
  questions: number;
  /**
   * "rated": each part has a re-rating or a typed value. "predates": some part's re-ratings were
   * set aside when another control was adopted there.
   */
  state: "new" | "rated" | "predates";
}

interface SupposedEntry {
  roundId: string;
  expertId: string;
  question: string;
  answer: Answer | null;
}

/** Every submitted or voted entry under a `with/` key, oldest first. */
function supposedEntries(studyId: string): Promise<SupposedEntry[]> {
  return db()
    .select({
      roundId: rounds.id,
      expertId: responses.expertId,
      question: answers.question,
      answer: answers.answer,
    })
    .from(answers)
    .innerJoin(responses, eq(responses.id, answers.responseId))
    .innerJoin(rounds, eq(rounds.id, responses.roundId))
    .where(
      and(
        eq(rounds.studyId, studyId),
        or(isNotNull(responses.submittedAt), sql`${responses.voted} ? ${answers.question}`),
        like(answers.question, `${WITH_PREFIX}%`),
      ),
    )
    .orderBy(rounds.number);
}

/** The controls that the panel could be asked about now, without reading every answer. */
export async function askableControls(access: StudyAccess): Promise<AskableControl[]> {
  const model = overlayControls(access.study.model);
  const sections = controlSections(model);
  if (sections.length === 0) return [];
  const all = await listRounds(access);
  const adoptions = new Set(all.filter(isAdoption).map(({ id }) => id));
  const unchanged = new Map(
    all.map((round) => [
      round.id,
      new Set(unchangedKeys(sectionsAboutControls(round.model), sections)),
    ]),
  );
  const entries = (await supposedEntries(access.study.id)).filter(({ roundId, question }) =>
    unchanged.get(roundId)?.has(question),
  );
  const latest = [
    ...new Map(entries.map((entry) => [`${entry.expertId} ${entry.question}`, entry])).values(),
  ];
  const keysOf = (found: SupposedEntry[]): Set<string> =>
    new Set(found.map(({ question }) => question));
  const reRated = keysOf(latest.filter(({ answer }) => isRealAnswer(answer)));
  const setAside = keysOf(latest.filter(({ roundId }) => adoptions.has(roundId)));
  const whole = new Map(sectionsAboutControls(model).map(({ key, questions }) => [key, questions]));

  return (model.controls ?? []).filter(isOnOffer).flatMap(({ id, name }) => {
    const own = sections.filter(({ supposing }) => supposing?.id === id);
    if (own.length === 0) return [];
    const unrated = own
      .map((section) => whole.get(section.key) ?? [])
      .filter((part) => !part.some(({ key }) => reRated.has(key) || lookUp(model.given, key)));
    const predates = unrated.flat().some(({ key }) => setAside.has(key));
    const unratedState = predates ? "predates" : "new";
    const state = unrated.length === 0 ? "rated" : unratedState;
    return [{ id, name, questions: countRequired(own), state }];
  });
}
