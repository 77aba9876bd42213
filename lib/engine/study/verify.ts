import { ENGINE_VERSION } from "../core/version";
import { analyse, analysisIsRandom, synthesise } from "../methods/methods";
import { formatPath, type Path, type Problem, within } from "../validation/problem";
import { asWrittenBy } from "./older-results";
import { readStudy } from "./read-study";
import type { Study } from "./study-file";

export const RESULT_FORMAT = "credence-result";
export const RESULT_VERSION = 1;

/** Platforms may differ in the last digits of a logarithm. */
const TOLERANCE = 1e-9;
const MAX_TRIALS = 100_000;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function describe(value: unknown, path: Path): string {
  if (value === undefined) return "nothing";
  return isObject(value) ? `a value at ${formatPath(path)}` : JSON.stringify(value);
}

/** Where what a file states departs from what was computed, in either direction. */
function disagreements(stated: unknown, computed: unknown, path: Path = []): Problem[] {
  if (isObject(stated) && isObject(computed)) {
    const keys = [...new Set([...Object.keys(computed), ...Object.keys(stated)])];
    const own = (record: Record<string, unknown>, key: string): unknown =>
      Object.hasOwn(record, key) ? record[key] : undefined;
    return keys.flatMap((key) =>
      disagreements(own(stated, key), own(computed, key), [
        ...path,
        Array.isArray(computed) ? Number(key) : key,
      ]),
    );
  }
  const close =
    typeof stated === "number" &&
    typeof computed === "number" &&
    Math.abs(stated - computed) <= TOLERANCE * Math.max(1, Math.abs(computed));
  return close || stated === computed
    ? []
    : [
        {
          path,
          message: `The file has ${describe(stated, path)}, but its study gives ${describe(computed, path)}.`,
        },
      ];
}

/**
 * Recomputes an exported result from the study file that it carries, and lists whatever does not
 * agree. `sha256` hashes text to hex; the engine has no hash function of its own.
 */
export function verifyResult(file: unknown, sha256: (text: string) => string): Problem[] {
  if (!isObject(file) || file.format !== RESULT_FORMAT)
    return [
      {
        path: ["format"],
        message: `This is not a result file: the format must be "${RESULT_FORMAT}".`,
      },
    ];
  if (file.version !== RESULT_VERSION)
    return [
      {
        path: ["version"],
        message: `This program reads version ${RESULT_VERSION}, not ${file.version}. Upgrade Credence.`,
      },
    ];
  const changed =
    sha256(`${JSON.stringify(file.study)}\n`) === file.sha256
      ? []
      : [
          {
            path: ["study"],
            message: "It does not have the stated fingerprint, so it has been changed.",
          },
        ];
  const study = readStudy(file.study);
  if (!study.ok) return [...changed, ...within(["study"], study.problems)];

  return [
    ...changed,
    ...verifyFigures(file.result, study.value),
    ...verifyAnalysis(file.analysis, study.value),
  ];
}

function verifyFigures(result: unknown, study: Study): Problem[] {
  const { engineVersion, ...stated } = isObject(result) ? result : { engineVersion: undefined };
  const { engineVersion: _, ...computed } = asWrittenBy(engineVersion, synthesise(study));
  const problems = disagreements(stated, computed, ["result"]);
  if (problems.length === 0 || engineVersion === ENGINE_VERSION) return problems;
  const message = `It was made by engine ${engineVersion}, and this is ${ENGINE_VERSION}.`;
  return [{ path: ["result", "engineVersion"], message }, ...problems];
}

function verifyAnalysis(stated: unknown, study: Study): Problem[] {
  if (stated === undefined) return [];
  // Testing the controls' verdicts is random even where the rest of an analysis is not.
  const drawn = analysisIsRandom(study.model) || !isObject(stated) ? stated : stated.controls;
  const { seed, trials } = isObject(drawn) ? drawn : { seed: 1, trials: 1 };
  const isRepeatable =
    typeof seed === "number" && typeof trials === "number" && trials >= 1 && trials <= MAX_TRIALS;
  if (!isRepeatable)
    return [{ path: ["analysis"], message: "Its seed or its number of trials is not valid." }];
  return disagreements(stated, analyse(study, { seed, trials }), ["analysis"]);
}
