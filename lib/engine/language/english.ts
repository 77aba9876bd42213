import compile from "icu-minify/compile";
import asking from "./asking";
import { createFormatter } from "./formatter";
import notation from "./notation";
import type { QuestionWording, Wording } from "./wording";

// This file brings English and the ICU parser with it, so an expert's page must never reach it.

const compiled = Object.entries({ asking, notation }).flatMap(([area, catalogue]) =>
  Object.entries(catalogue).map(([key, text]) => [`${area}.${key}`, compile(text)]),
);

export const ENGLISH: Wording & QuestionWording = createFormatter<string>(
  "en-GB",
  Object.fromEntries(compiled),
);
