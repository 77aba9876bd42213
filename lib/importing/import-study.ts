import type { Account } from "@/lib/accounts/sign-ins";
import { ARCHIVE_FORMAT } from "@/lib/archive/format";
import { unpackStudy } from "@/lib/archive/unpack";
import { LIMITS } from "@/lib/engine/limits";
import { ignoredFields } from "@/lib/engine/study/ignored-fields";
import { readStudy } from "@/lib/engine/study/read-study";
import { STUDY_FORMAT, STUDY_VERSION } from "@/lib/engine/study/study-file";
import { RESULT_FORMAT } from "@/lib/engine/study/verify";
import { type Checked, formatPath, formatProblem } from "@/lib/engine/validation/problem";
import { readModelFiles } from "@/lib/formats/exchange";
import { isModelFile } from "@/lib/formats/model-file";
import { inThread } from "@/lib/jobs/in-thread";
import { Refusal } from "@/lib/server/refusal";
import { readBytes } from "@/lib/server/request";
import { storeStudy } from "@/lib/studies/create";
import { modelSize } from "@/lib/wording/conclusion";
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

async function recognise(json: unknown): Promise<Checked<Found>> {
  const { format, study: carried } = (json ?? {}) as { format?: unknown; study?: unknown };
  if (format === ARCHIVE_FORMAT) {
    const archive = await inThread("readArchive", json);
    if (!archive.ok) return archive;
    const { title, model, experts, rounds } = archive.value;
    const holds = `The whole study “${title}”: ${modelSize(model)}, ${count(experts.length, "expert")}, ${count(rounds.length, "round")} and ${count(rounds.flatMap(({ results }) => results).length, "result")}, with its history.`;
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
    `The study “${title}”: ${modelSize(model)}, ${count(experts.length, "expert")} and ${count(answers.length, "answer")}.`,
    ...ignoredFields(file, study.value)
      .slice(0, 20)
      .map((field) => `${formatPath(field)} is not a field of a study file, and is ignored.`),
  ];
  return { ok: true, value: { summary, store: (account) => storeStudy(account, study.value) } };
}

/** The file's content as JSON. A fault tree or a network from another tool becomes a study with no experts. */
async function contentOf(
  bytes: Uint8Array,
  name: string,
): Promise<{ json?: unknown; problems: string[]; notes: string[] }> {
  if (!isModelFile(bytes)) {
    const json = await readJson(bytes);
    return json.ok ? { json: json.value, problems: [], notes: [] } : { problems: [json.message], notes: [] };
  }
  const { model, ...findings } = readModelFiles([{ name: "", bytes }]);
  const title =
    name
      .replace(/\.\w+$/, "")
      .slice(0, LIMITS.nameLength)
      .trim() || undefined;
  return { json: { format: STUDY_FORMAT, version: STUDY_VERSION, title, model }, ...findings };
}

/** Checks a study, result, archive, Open-PSA or BIF file. Unless the address says "?preview", stores it as a new study. */
export async function importStudy(account: Account, request: Request): Promise<StudyImport> {
  const { searchParams } = new URL(request.url);
  const bytes = await readBytes(request, LIMITS.studyFileBytes);
  if (!bytes) throw new Refusal(`The file is larger than the limit of ${LIMITS.studyFileBytes / 1e6} MB.`);
  const { json, problems, notes } = await contentOf(bytes, searchParams.get("name") ?? "");
  if (problems.length > 0) return { problems: problems.slice(0, MOST_PROBLEMS), summary: [] };
  const found = await recognise(json);
  if (!found.ok) return { problems: found.problems.slice(0, MOST_PROBLEMS).map(formatProblem), summary: [] };
  const { summary, store } = found.value;
  return {
    problems: [],
    summary: [...summary, ...notes],
    study: searchParams.has("preview") ? undefined : await store(account),
  };
}
