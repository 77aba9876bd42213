import type { AnswerLookup } from "@/lib/engine/questions/answer";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { disagreementIn } from "@/lib/engine/review/dispute";
import { readSources } from "@/lib/server/results/study-file";
import { askedSections } from "@/lib/server/rounds/sections";
import type { StudyAccess } from "@/lib/server/studies/access";

/**
 * The keys of the latest round's sections, the most disputed first, by the answers that count now.
 * Those with fewer than two answers follow in the questionnaire's order, and calibration comes last.
 */
export async function sectionsByDispute(access: StudyAccess): Promise<string[]> {
  const { round, standing } = await readSources(access);
  const panel = standing
    .filter(({ expert }) => expert.weight > 0)
    .map(({ expert, questions, answers }) => {
      const given = new Map(questions.map((key, position) => [key, answers[position]]));
      const answerTo: AnswerLookup = (key) => given.get(key);
      return { exclusions: expert.exclusions, answerTo };
    });
  const scoreOf = (section: Section): number => {
    if (section.kind === "seed") return -2;
    const leftOut = ({ group }: { group?: string }): boolean =>
      group === undefined || (section.kind === "compare" && group === section.group);
    const counted = panel.filter(({ exclusions }) => !exclusions.some(leftOut));
    return (
      disagreementIn(
        section,
        counted.map(({ answerTo }) => answerTo),
      ) ?? -1
    );
  };
  return (round ? askedSections(round) : [])
    .map((section) => ({ key: section.key, score: scoreOf(section) }))
    .sort((one, other) => other.score - one.score)
    .map(({ key }) => key);
}
