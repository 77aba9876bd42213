import { useSyncExternalStore } from "react";
import { LazyCode } from "@/lib/client/lazy-code";
import type { AnswerWording } from "@/lib/client/outbox/answer-store";

/** Puts answers of every kind into words. It brings zod with it, so it follows the first page. */
export const wordingCode = new LazyCode(
  async () => (await import("@/lib/engine/localised/words")).answerInWords,
);

/** Until the wording has arrived, the answer's own data stands in, so that a download is whole. */
export const inWords: AnswerWording = (section, question, answer, t) =>
  wordingCode.value?.(section, question, answer, t) ?? JSON.stringify(answer);

/** Whether answers can be shown in words yet. */
export function useHasWording(): boolean {
  return useSyncExternalStore(
    wordingCode.subscribe,
    () => wordingCode.value !== undefined,
    () => false,
  );
}
