import { ENGLISH } from "../language/english";
import * as localised from "../localised/chance-words";
import type { Period } from "../questions/period";

export function chancePointsInWords(points: readonly number[], period?: Period): string {
  return localised.chancePointsInWords(points, period, ENGLISH);
}
