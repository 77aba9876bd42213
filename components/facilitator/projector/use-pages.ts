import { useEffect, useState } from "react";

const TURN_MS = 15_000;
const KEY_STEPS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

export interface Page<Entry> {
  entries: Entry[];
  /** Such as "7–12 of 15". Absent where all fit on one page. */
  position?: string;
}

/** Pages turn by themselves, until someone turns one with a key or a presenter's remote. */
export function useTurns(): number {
  const [turns, setTurns] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTurns((before) => before + 1), TURN_MS);
    const turnByKey = ({ key }: KeyboardEvent): void => {
      const step = KEY_STEPS[key];
      if (!step) return;
      clearInterval(timer);
      setTurns((before) => before + step);
    };
    addEventListener("keydown", turnByKey);
    return () => {
      clearInterval(timer);
      removeEventListener("keydown", turnByKey);
    };
  }, []);
  return turns;
}

export function pageOf<Entry>(all: Entry[], size: number, turns: number): Page<Entry> {
  const pages = Math.ceil(all.length / size);
  if (pages <= 1) return { entries: all };
  const start = size * (((turns % pages) + pages) % pages);
  const entries = all.slice(start, start + size);
  return { entries, position: `${start + 1}–${start + entries.length} of ${all.length}` };
}
