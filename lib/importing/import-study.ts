import type { Account } from "@/lib/accounts/sign-ins";
import { readArchive } from "@/lib/archive/check";
import { ARCHIVE_FORMAT } from "@/lib/archive/format";
import { unpackStudy } from "@/lib/archive/unpack";
import { LIMITS } from "@/lib/engine/limits";
import { ignoredFields } from "@/lib/engine/study/ignored-fields";
import { readStudy } from "@/lib/engine/study/read-study";
import { RESULT_FORMAT } from "@/lib/engine/study/verify";
import { type Checked, formatPath, formatProblem } from "@/lib/engine/validation/problem";
import { Refusal } from "@/lib/server/refusal";
import { readBytes } from "@/lib/server/request";
import { storeStudy } from "@/lib/studies/create";
import { count } from "@/lib/wording/text";
import { readJson } from "./read-json";

const MOST_PROBLEMS = 1_000;

export interface StudyImport {
  problems: string[];
  /** What the file holds. */
  summary: string[];
  /** The new study's id, once it is stored. */
  study?: string;
}

interface Found {
  summary: string[];
  store: (account: Account) => Promise<string>;
}

function recognise(json: unknown): Checked<Found> {
  const { format, study: carried } = (json ?? {}) as { format?: unknown; study?: unknown };
  if (format === ARCHIVE_FORMAT) {
    const archive = readArchive(json);
    if (!archive.ok) return archive;
    const { title, model, experts, rounds } = archive.value;
    const holds = `The whole study “${title}”: ${count(model.items.length, "item")}, ${count(experts.length, "expert")}, ${count(rounds.length, "round")} and ${count(rounds.flatMap(({ results }) => results).length, "result")}, with its history.`;
    return {
      ok: true,
      value: {
        summary: [holds, "Its experts get new links."],
        store: (account) => unpackStudy(account, archive.value),
      },
    };
  }
  const file = format === RESULT_FORMAT ? carried : json;
  const study = readStudy(file);
  if (!study.ok) return study;
  const { title, model, experts, answers } = study.value;
  const summary = [
    `The study “${title}”: ${count(model.items.length, "item")}, ${count(experts.length, "expert")} and ${count(answers.length, "answer")}.`,
    ...ignoredFields(file, study.value)
      .slice(0, 20)
      .map((field) => `${formatPath(field)} is not a field of a study file, and is ignored.`),
  ];
  return { ok: true, value: { summary, store: (account) => storeStudy(account, study.value) } };
}

/** Checks a study file, a result file or an archive. Unless the address says "?preview", stores it as a new study. */
export async function importStudy(account: Account, request: Request): Promise<StudyImport> {
  const bytes = await readBytes(request, LIMITS.studyFileBytes);
  if (!bytes) throw new Refusal(`The file is larger than the limit of ${LIMITS.studyFileBytes / 1e6} MB.`);
  const json = await readJson(bytes);
  if (!json.ok) return { problems: [json.message], summary: [] };
  const found = recognise(json.value);
  if (!found.ok) return { problems: found.problems.slice(0, MOST_PROBLEMS).map(formatProblem), summary: [] };
  const { summary, store } = found.value;
  return {
    problems: [],
    summary,
    study: new URL(request.url).searchParams.has("preview") ? undefined : await store(account),
  };
}
