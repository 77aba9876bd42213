import type { Outbox } from "@/lib/client/outbox/outbox";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import type { Language } from "@/lib/shared/i18n/languages";

const TIMEOUT_MS = 20_000;

/** The page's own copy of a ballot's section, unless the round has gained questions in it since. */
export function ownSection({ sections }: ExpertView, wanted: Section): Section | undefined {
  const own = sections.find(({ key }) => key === wanted.key);
  const known = new Set(own?.questions.map(({ key }) => key));
  return wanted.questions.every(({ key }) => known.has(key)) ? own : undefined;
}

/** Gives the outbox the round's sections as they are now, if the server can be reached. */
export async function fetchSections(
  outbox: Outbox,
  token: string,
  language: Language,
): Promise<void> {
  try {
    const response = await fetch("/api/expert/questionnaire", {
      headers: { Authorization: `Bearer ${token}`, "Accept-Language": language },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const view: ExpertView = await response.json();
    if (response.ok && view.sections) outbox.adoptSections(view);
  } catch {
    // The caller sees that they are still missing.
  }
}
