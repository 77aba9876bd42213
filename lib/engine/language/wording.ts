import type asking from "./asking";
import type { Formatter } from "./formatter";
import type notation from "./notation";

/** Words the messages of answers and their checks. The application's `Translator` is one. */
export type Wording = Formatter<`notation.${keyof typeof notation}`>;

/** Words the sentences of sections and questions. */
export type QuestionWording = Formatter<`asking.${keyof typeof asking}`>;
