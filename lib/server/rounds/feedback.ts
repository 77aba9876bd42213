import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { feedback, type ResponseRow, type RoundRow, releasedReasons } from "@/db/schema";
import { presentKey } from "@/lib/engine/controls/keys";
import { unchangedKeys } from "@/lib/engine/questions/unchanged";
import { type Feedback, spreadOfOthers } from "@/lib/engine/review/feedback";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { entriesIn } from "./answer-sheets";
import { gatherCurrentAnswers } from "./current-answers";
import { allSections, askedSections } from "./sections";

/**
 * Stores, for each expert, what they will see of the round before: their own answer and, if the
 * facilitator released it, the others' spread and reasons. Nobody who is left out of the result is
 * in the spread. Where a question supposes a control, their own answer without it is stored too,
 * under that answer's key.
 */
export async function freezeFeedback(
  tx: Database,
  previous: RoundRow,
  round: RoundRow,
  readers: readonly ResponseRow[],
  released: boolean,
): Promise<void> {
  const { standing } = await gatherCurrentAnswers(tx, previous);
  const entriesOf = new Map(standing.map((own) => [own.expert.id, entriesIn(own)]));
  // In the order of their words, since the order of release could say whose they are.
  const reasons = await tx
    .select()
    .from(releasedReasons)
    .where(eq(releasedReasons.roundId, previous.id))
    .orderBy(releasedReasons.text);
  const sections = askedSections(round);
  const unchanged = new Set(unchangedKeys(allSections(previous), allSections(round)));

  const questions = sections.flatMap((section) => {
    if (section.kind === "seed") return [];
    const leftOut = ({ group }: { group?: string }): boolean =>
      group === undefined || (section.kind === "compare" && group === section.group);
    const counted = standing.filter(
      ({ expert }) => expert.weight > 0 && !expert.exclusions.some(leftOut),
    );
    return section.questions
      .filter(({ key }) => unchanged.has(key))
      .flatMap((question) => {
        const given = counted.flatMap(({ expert }) => {
          const answer = entriesOf.get(expert.id)?.get(question.key)?.answer;
          return answer ? [[expert.id, answer] as const] : [];
        });
        // The first round on a control has nothing to look back on.
        const isAnswered = standing.some(
          ({ expert }) => entriesOf.get(expert.id)?.get(question.key)?.answer,
        );
        if (section.supposing && !isAnswered) return [];
        return {
          key: question.key,
          spreadFor: spreadOfOthers(question, new Map(given)),
          said: reasons.filter((reason) => reason.question === question.key),
        };
      });
  });
  const presentKeys = sections
    .flatMap((section) =>
      section.supposing ? section.questions.map(({ key }) => presentKey(key)) : [],
    )
    .filter((key) => unchanged.has(key));

  for (const [position, { id, expertId }] of readers.entries()) {
    reportProgress(position / readers.length);
    const content: Feedback = {};
    for (const key of presentKeys) {
      const earlier = entriesOf.get(expertId)?.get(key)?.answer;
      if (earlier) content[key] = { earlier };
    }
    for (const { key, spreadFor, said } of questions) {
      const spread = released ? (spreadFor(expertId) ?? "withheld") : undefined;
      const others =
        typeof spread === "object"
          ? said.filter((reason) => reason.expertId !== expertId).map(({ text }) => text)
          : [];
      content[key] = {
        earlier: entriesOf.get(expertId)?.get(key)?.answer ?? undefined,
        spread,
        reasons: others.length > 0 ? others : undefined,
      };
    }
    await tx.insert(feedback).values({ responseId: id, content });
  }
}
