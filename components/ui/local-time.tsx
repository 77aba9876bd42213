"use client";

import type { ReactNode } from "react";
import { useTranslator } from "./translator";
import { useHydrated } from "./use-hydrated";

/**
 * In the reader's own time zone, which it names. The server cannot know that zone, and shows UTC
 * meanwhile.
 */
export function LocalTime({ at }: { at: string }): ReactNode {
  const t = useTranslator();
  const text = t.date(at, {
    day: "numeric",
    month: "short",
    year: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
    timeZone: useHydrated() ? undefined : "UTC",
  });
  return (
    <time dateTime={at} suppressHydrationWarning>
      {text}
    </time>
  );
}
