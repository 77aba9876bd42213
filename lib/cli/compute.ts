import { createReadStream, statSync } from "node:fs";
import { LIMITS } from "@/lib/engine/limits";
import { synthesise } from "@/lib/engine/methods/methods";
import { ignoredFields } from "@/lib/engine/study/ignored-fields";
import { readStudy } from "@/lib/engine/study/read-study";
import { formatPath, formatProblem } from "@/lib/engine/validation/problem";
import { readJson } from "@/lib/files/read-json";
import { CommandError, parseCommandLine, UsageError } from "./errors";

const OPTIONS = { analysis: { type: "boolean" }, seed: { type: "string" }, trials: { type: "string" } } as const;
const MOST_TRIALS = 100_000;

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export async function compute(args: string[]): Promise<void> {
  const {
    values,
    positionals: [path, ...extra],
  } = parseCommandLine({ args, allowPositionals: true, options: OPTIONS });
  if (!values.analysis && (values.seed ?? values.trials) !== undefined)
    throw new UsageError("--seed and --trials go with --analysis.");
  const sampling = {
    seed: wholeNumber("--seed", values.seed, 0, 2 ** 32 - 1),
    trials: wholeNumber("--trials", values.trials, 1, MOST_TRIALS),
  };
  if (path === undefined || extra.length > 0) throw new UsageError("Give one study file: credence compute FILE");

  const json = await readJson(await readBytes(path));
  if (!json.ok) throw new CommandError(`${path}: ${json.message}`);
  const study = readStudy(json.value);
  if (!study.ok) {
    const { problems } = study;
    const heading = `${path} has ${problems.length} ${problems.length === 1 ? "problem" : "problems"}:`;
    throw new CommandError([heading, ...problems.map((problem) => `  ${formatProblem(problem)}`)].join("\n"));
  }
  for (const field of ignoredFields(json.value, study.value)) {
    process.stderr.write(`Note: ${formatPath(field)} is not a field of a study file, and was ignored.\n`);
  }
  if (study.value.answers.length === 0)
    process.stderr.write("Note: the file holds no answers. An item whose rank is null was not assessed.\n");
  // A reader such as "head" may leave early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  const analysis = values.analysis
    ? (await import("@/lib/engine/analysis/analyse")).analyse(study.value, sampling)
    : undefined;
  process.stdout.write(
    `${JSON.stringify({ ...synthesise(study.value), analysis }, null, process.stdout.isTTY ? 2 : undefined)}\n`,
  );
}

function wholeNumber(flag: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} must be a whole number from ${least} to ${most}, not "${text}".`);
}

async function readBytes(path: string): Promise<Uint8Array> {
  const refuseBeyondLimit = (bytes: number): void => {
    if (bytes > LIMITS.studyFileBytes)
      throw new Error(`it is larger than the limit of ${LIMITS.studyFileBytes / 1e6} MB`);
  };
  try {
    if (path !== "-") refuseBeyondLimit(statSync(path).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 22 })) {
      size += chunk.length;
      refuseBeyondLimit(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot read ${path}: ${FILE_ERRORS[code] ?? message}.`);
  }
}
