import { ENGLISH } from "../language/english";
import type { QuestionWording } from "../language/wording";
import type { SeedSection } from "../questions/questionnaire";
import type { Seed } from "./weighting";

const SEED_SECTION = "seed";

export function seedKey(id: string): string {
  return `${SEED_SECTION}/${id}`;
}

/**
 * Sections go to experts' browsers, so the fields are picked one by one, and the true value is not
 * among them.
 */
export function seedSections(
  seeds: readonly Seed[] = [],
  t: QuestionWording = ENGLISH,
): SeedSection[] {
  const questions = seeds.map(({ id, name, description, log = false }) => ({
    kind: "seed" as const,
    key: seedKey(id),
    name,
    description,
    log,
  }));
  return questions.length > 0
    ? [
        {
          kind: "seed",
          key: SEED_SECTION,
          title: t("asking.calibrationTitle"),
          trail: [],
          questions,
        },
      ]
    : [];
}
