import type { ControlResult } from "@/lib/engine/controls/result";
import { chanceText } from "@/lib/engine/notation/frequency";
import type { Period } from "@/lib/engine/questions/period";
import type { Change } from "@/lib/methods/shared/appraisal-contract";

// For the families whose risk is one probability.

export const CONSEQUENCE_GIVES_UNIT =
  "To weigh risk against cost, say in the appraisal what is lost each time that the event happens.";

export function probabilityChanges(name: string, { probability }: ControlResult): Change[] {
  if (!probability) return [];
  const { before, after } = probability;
  return [
    {
      name,
      before: chanceText(before),
      after: chanceText(after),
      values: [before, after],
      isWorse: after > before,
    },
  ];
}

export function exposureLabel({ period = "day" }: { period?: Period }): string {
  return period === "demand" ? "Demands a year" : `How many ${period}s a year it is exposed`;
}
