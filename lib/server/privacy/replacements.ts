import { db } from "@/db/client";
import { results } from "@/db/schema";
import type { Minutes } from "@/lib/engine/review/minutes";
import type { Study } from "@/lib/engine/study/study-file";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import { studyFileOf } from "@/lib/server/results/queries";
import type { Replaced, ReplacementList } from "@/lib/shared/replacement-list";
import { type Anonymity, anonymousPolicy } from "./anonymise";
import { MINUTES, STUDY_FILE, type StudyTable, TABLES, VERDICTS } from "./fields";
import { readTable, SCOPES } from "./stored-rows";
import { KEEP, type Policy, rewrite } from "./walk";

/** How many characters of the text are shown on each side of a name. */
const CONTEXT = 40;
const MAX_LISTED = 10_000;

/** No anonymous export holds these, but for the results' study files. */
const NOT_EXPORTED: StudyTable[] = [
  "results",
  "analyses",
  "computations",
  "mails",
  "attachments",
  "reportSettings",
  "revisions",
];

function excerpt(text: string, start: number, end: number): Pick<Replaced, "before" | "after"> {
  // Half of a character that takes two units would show as a box.
  const whole = (part: string): string => part.replace(/\p{Surrogate}/gu, "");
  return {
    before: (start > CONTEXT ? "…" : "") + whole(text.slice(Math.max(0, start - CONTEXT), start)),
    after: whole(text.slice(end, end + CONTEXT)) + (end + CONTEXT < text.length ? "…" : ""),
  };
}

/**
 * Lists what the policy replaces in whatever `walk` applies it to. A text that is kept in several
 * places counts once.
 */
async function listReplacements(
  anonymity: Anonymity,
  walk: (policy: Policy) => Promise<void>,
): Promise<ReplacementList> {
  const seen = new Set<string>();
  const listed = new Map<string, Replaced>();
  let listening = false;
  const { label, fileName, text, statement } = anonymousPolicy(anonymity, (whole, replacements) => {
    if (!listening || seen.has(whole)) return;
    seen.add(whole);
    for (const { start, end, alias } of replacements) {
      const found = whole.slice(start, end);
      const key = `${alias}\n${found}`;
      const entry = listed.get(key) ?? {
        found,
        replacement: alias,
        count: 0,
        ...excerpt(whole, start, end),
      };
      entry.count += 1;
      listed.set(key, entry);
    }
  });
  // Not before now, since making the policy tries every id as if it were a text.
  listening = true;
  const reading =
    (replace: Policy["text"]): Policy["text"] =>
    (given) => {
      if (!seen.has(given)) replace(given);
      return given;
    };
  await walk({
    ...KEEP,
    label: reading(label),
    fileName: reading(fileName),
    text: reading(text),
    statement: reading(statement),
  });
  const order = new Intl.Collator("en", { numeric: true });
  const replacements = [...listed.values()].sort(
    (one, other) => order.compare(one.replacement, other.replacement) || other.count - one.count,
  );
  return {
    replacements: replacements.slice(0, MAX_LISTED),
    unlisted: Math.max(0, replacements.length - MAX_LISTED),
  };
}

async function walkResult(id: string, policy: Policy): Promise<void> {
  rewrite<Study>(JSON.parse(await studyFileOf({ id })), STUDY_FILE, policy);
}

/** In the exports of one result, which hold its study file, the verdicts and any minutes. */
export function replacementsInResult(
  anonymity: Anonymity,
  id: string,
  { verdicts, minutes = [] }: { verdicts: Verdicts; minutes?: Minutes[] },
): Promise<ReplacementList> {
  return listReplacements(anonymity, async (policy) => {
    await walkResult(id, policy);
    rewrite(verdicts, VERDICTS, policy);
    for (const workshop of minutes) rewrite(workshop, MINUTES, policy);
  });
}

/** In the whole study, with every round, result and event. */
export function replacementsInStudy(
  anonymity: Anonymity,
  studyId: string,
): Promise<ReplacementList> {
  return listReplacements(anonymity, async (policy) => {
    const tables = (Object.keys(TABLES) as StudyTable[]).filter(
      (name) => !NOT_EXPORTED.includes(name),
    );
    await db().transaction(async (tx) => {
      for (const [position, name] of tables.entries()) {
        reportProgress(position / tables.length / 2);
        await readTable(tx, name, studyId, policy);
      }
    });
    const storedResults = await db()
      .select({ id: results.id })
      .from(results)
      .where(SCOPES.results.ofStudy(studyId));
    for (const [position, { id }] of storedResults.entries()) {
      reportProgress((1 + position / storedResults.length) / 2);
      await walkResult(id, policy);
    }
  });
}
