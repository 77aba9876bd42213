import * as z from "zod/mini";
import { explainReading, readNumber } from "@/lib/engine/notation/number";

/** Lets a form's text field feed one of the engine's number schemas. */
export function typedNumber(schema: z.ZodMiniType<number, number>): z.ZodMiniType<number, string> {
  const read = z.transform((text: string, context) => {
    const reading = readNumber(text);
    if (reading.kind === "number") return reading.value;
    context.issues.push({ code: "custom", message: explainReading(reading, text), input: text });
    return 0;
  });
  return z.pipe(read, schema);
}
