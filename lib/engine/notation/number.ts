import { ENGLISH } from "../language/english";
import * as localised from "../localised/number";

export { type NumberReading, tidy } from "../localised/number";

export function readNumber(typed: string): localised.NumberReading {
  return localised.readNumber(typed, ENGLISH);
}

export function explainReading(
  reading: Exclude<localised.NumberReading, { kind: "number" }>,
  typed: string,
): string {
  return localised.explainReading(reading, typed, ENGLISH);
}
