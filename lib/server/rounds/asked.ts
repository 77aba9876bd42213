import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { rounds } from "@/db/schema";
import { type Question, questionsByKey, type Section } from "@/lib/engine/questions/questionnaire";
import { DEFAULT_LANGUAGE, type Language } from "@/lib/shared/i18n/languages";
import { askedSections } from "./sections";

export interface Asked {
  sections: Section[];
  questions: Map<string, Question>;
}

const MAX_CACHED_ROUNDS = 30;

/** PostgreSQL changes this whenever the row is written, by whichever instance. */
const ROW_VERSION = sql<string>`xmin::text`;

/** The least recently used comes first. */
const cache = new Map<string, Asked & { version: string }>();

function cacheKey(roundId: string, language: Language): string {
  return `${roundId}/${language}`;
}

/**
 * What a round asks, without reading its model again for every save. Its questions never change, so
 * any copy will do for checking answers to them. It may lack sections that were added since, and
 * the texts beside them may be out of date.
 */
export async function askedIn(
  database: Database,
  roundId: string,
  language: Language = DEFAULT_LANGUAGE,
): Promise<Asked> {
  const read = async (): Promise<Asked & { version: string }> => {
    const { round, version } = only(
      await database
        .select({ round: rounds, version: ROW_VERSION })
        .from(rounds)
        .where(eq(rounds.id, roundId)),
    );
    const sections = askedSections(round, language);
    return { sections, questions: questionsByKey(sections), version };
  };
  const key = cacheKey(roundId, language);
  const asked = cache.get(key) ?? (await read());
  cache.delete(key);
  cache.set(key, asked);
  for (const id of [...cache.keys()].slice(0, -MAX_CACHED_ROUNDS)) cache.delete(id);
  return asked;
}

async function currentAsked(
  database: Database,
  roundId: string,
  language: Language = DEFAULT_LANGUAGE,
): Promise<Asked> {
  const { version } = only(
    await database.select({ version: ROW_VERSION }).from(rounds).where(eq(rounds.id, roundId)),
  );
  const key = cacheKey(roundId, language);
  if (cache.get(key)?.version !== version) cache.delete(key);
  return askedIn(database, roundId, language);
}

/** A round's sections for experts to read, with their texts as they are now. */
export async function currentSections(
  database: Database,
  roundId: string,
  language: Language = DEFAULT_LANGUAGE,
): Promise<Section[]> {
  return (await currentAsked(database, roundId, language)).sections;
}

/** A copy that knows all of these keys, if the round does. Another instance may have added them. */
export async function askedWith(
  database: Database,
  roundId: string,
  keys: readonly string[],
): Promise<Asked> {
  const asked = await askedIn(database, roundId);
  if (keys.every((key) => asked.questions.has(key))) return asked;
  return currentAsked(database, roundId);
}
