import { useDeferredValue, useEffect, useMemo, useState } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { useTranslator } from "@/components/ui/translator";
import { triadInWords } from "@/lib/engine/localised/words";
import {
  formingRatio,
  isCircle,
  type Suggestion,
  suggest,
  worstTriad,
} from "@/lib/engine/pairwise/coach";
import type { Comparison } from "@/lib/engine/pairwise/matrix";
import { type ComparisonSection, comparisonsIn } from "@/lib/engine/questions/questionnaire";

type KeyedSuggestion = Suggestion & { key: string };

export interface Coaching {
  ratio: number | null;
  /** Some pairs are unanswered, which flatters the ratio. */
  partial: boolean;
  /**
   * "circle": within the threshold, but three answers go round in a circle. It is pointed out, and
   * holds nothing up.
   */
  conflict?: "ratio" | "circle";
  explanation?: string;
  suggestions: KeyedSuggestion[];
  /**
   * The keys to mark. They stay while new suggestions are worked out, so that they do not flicker.
   */
  marked: string[];
}

export function useCoaching(section: ComparisonSection): Coaching {
  const t = useTranslator();
  const { store, view } = useOutbox();
  const { randomIndex, consistencyThreshold } = view.settings;
  const size = section.entries.length;
  // As text, so that saving and typing reasons do not recompute; deferred, so that a tap shows
  // before the advice.
  const written = useDeferredValue(
    JSON.stringify(comparisonsIn(section, (key) => store.entry(key)?.answer)),
  );
  const comparisons: Comparison[] = useMemo(() => JSON.parse(written), [written]);
  const ratio = useMemo(
    () => formingRatio(size, comparisons, randomIndex),
    [size, comparisons, randomIndex],
  );
  const triad = useMemo(() => worstTriad(size, comparisons), [size, comparisons]);
  let conflict: Coaching["conflict"];
  if (ratio !== null && ratio > consistencyThreshold) conflict = "ratio";
  else if (triad && isCircle(triad)) conflict = "circle";

  const [advice, setAdvice] = useState<{
    comparisons?: Comparison[];
    suggestions: KeyedSuggestion[];
  }>({
    suggestions: [],
  });
  useEffect(() => {
    if (!conflict) return;
    const steps = suggest(size, comparisons, randomIndex);
    const suggestions = [] as KeyedSuggestion[];
    // Each in a task of its own, and dropped at the next tap: in a group of fifteen, all three
    // would hold up a phone.
    let timer = setTimeout(function step(): void {
      const { done, value } = steps.next();
      if (done) {
        setAdvice({ comparisons, suggestions });
        return;
      }
      const question = section.questions.find(
        ({ row, column }) => row === value.row && column === value.column,
      );
      if (question) suggestions.push({ ...value, key: question.key });
      timer = setTimeout(step);
    });
    return () => clearTimeout(timer);
  }, [conflict, size, comparisons, randomIndex, section]);

  return {
    ratio,
    conflict,
    partial: comparisons.length < section.questions.length + section.given.length,
    explanation: triad ? triadInWords(triad, section.entries, t) : undefined,
    suggestions: advice.comparisons === comparisons ? advice.suggestions : [],
    marked: conflict ? advice.suggestions.map(({ key }) => key) : [],
  };
}
