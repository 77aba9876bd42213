import { eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { rounds, translations } from "@/db/schema";
import { type Question, questionsByKey, type Section } from "@/lib/engine/questions/questionnaire";
import { rewordModel, rewordSeeds } from "@/lib/methods/translate";
import { translateFor } from "@/lib/server/translations/stored";
import type { Language } from "@/lib/shared/i18n/languages";
import { askedSections } from "./sections";

export interface Asked {
  sections: Section[];
  questions: Map<string, Question>;
}

const MAX_CACHED_ROUNDS = 30;

/** PostgreSQL changes `xmin` whenever a row is written, by whichever instance. */
function versionIn(language: Language | undefined): SQL<string> {
  if (!language) return sql`xmin::text`;
  return sql`concat(xmin, '/', (
    select own.xmin from ${translations} own
    where own.study_id = ${rounds}.study_id and own.language = ${language}))`;
}

/** The least recently used comes first. */
const cache = new Map<string, Asked & { version: string }>();

function cacheKey(roundId: string, language: Language | undefined): string {
  return `${roundId}/${language ?? "original"}`;
}

/**
 * What a round asks, without reading its model again for every save. Its questions never change, so
 * any copy will do for checking answers to them. It may lack sections that were added since, and
 * the texts beside them may be out of date.
 */
async function askedIn(database: Database, roundId: string, language?: Language): Promise<Asked> {
  const read = async (): Promise<Asked & { version: string }> => {
    const { round, version } = only(
      await database
        .select({ round: rounds, version: versionIn(language) })
        .from(rounds)
        .where(eq(rounds.id, roundId)),
    );
    const translate = await translateFor(database, round.studyId, language);
    const model = language ? rewordModel(round.model, translate) : round.model;
    const seeds = rewordSeeds(round.seeds, translate);
    const sections = askedSections({ ...round, model, seeds }, language);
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
  language?: Language,
): Promise<Asked> {
  const { version } = only(
    await database
      .select({ version: versionIn(language) })
      .from(rounds)
      .where(eq(rounds.id, roundId)),
  );
  const key = cacheKey(roundId, language);
  if (cache.get(key)?.version !== version) cache.delete(key);
  return askedIn(database, roundId, language);
}

/**
 * A round's sections for experts to read, with their texts as they are now. Without a language,
 * those are the facilitator's own words, which need not be English.
 */
export async function currentSections(
  database: Database,
  roundId: string,
  language?: Language,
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
