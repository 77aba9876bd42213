import { useEffect, useState } from "react";
import type { PartQuestions } from "@/lib/server/controls/queries";

/** Keeps the address well within what proxies take. */
const PARTS_PER_REQUEST = 20;

interface Loading {
  loaded: ReadonlyMap<string, PartQuestions["questions"]>;
  /** Present after a request has failed. */
  retry?: () => void;
}

/** Fetches the questions about these parts, since a page could not hold those about all. */
export function usePartQuestions(study: string, parts: readonly string[]): Loading {
  const [loaded, setLoaded] = useState<Loading["loaded"]>(new Map());
  const [hasFailed, setFailed] = useState(false);
  const wanted = parts.filter((id) => !loaded.has(id)).slice(0, PARTS_PER_REQUEST);
  const query = new URLSearchParams(wanted.map((id) => ["part", id])).toString();

  useEffect(() => {
    if (!query || hasFailed) return;
    const request = new AbortController();
    const load = async (): Promise<void> => {
      const { signal } = request;
      const response = await fetch(`/api/studies/${study}/questions?${query}`, { signal });
      if (!response.ok) throw new Error(await response.text());
      const found: PartQuestions[] = await response.json();
      const entries = found.map(({ id, questions }) => [id, questions] as const);
      setLoaded((earlier) => new Map([...earlier, ...entries]));
    };
    load().catch(() => setFailed(!request.signal.aborted));
    return () => request.abort();
  }, [study, query, hasFailed]);

  return { loaded, retry: hasFailed ? () => setFailed(false) : undefined };
}
