import { at } from "@/lib/engine/core/vector";
import type { Model } from "@/lib/engine/methods/methods";
import { checkModel } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import type { MethodFamily } from "@/lib/methods/shared/contract";
import type { ModelReading } from "@/lib/methods/shared/model-file";
import { decodeModelFile } from "@/lib/methods/shared/model-file";
import type { ModelFormat, Written } from "@/lib/methods/shared/model-format";
import { withoutControls } from "@/lib/methods/shared/register/overlay";
import { FAMILIES, familyFor } from "./registry";

export const MODEL_FORMATS: ModelFormat[] = Object.values<MethodFamily>(FAMILIES)
  .map(({ modelFormat }) => modelFormat)
  .filter((format) => format !== null);

/** Reads another tool's files. Their content tells the format. */
export function readModelFiles(
  sources: readonly { name: string; bytes: Uint8Array }[],
): ModelReading<Model> {
  const decoded = sources.map(({ name, bytes }) => decodeModelFile(name, bytes));
  const problems = decoded.filter((file) => typeof file === "string");
  if (problems.length > 0) return { problems, notes: [] };
  const files = decoded.filter((file) => typeof file !== "string");
  // Where no format knows the files, the first one's reader says what it misses.
  const format = MODEL_FORMATS.find((other) => other.recognises(files)) ?? at(MODEL_FORMATS, 0);
  return format.read(files);
}

/** Such as "Open-PSA is for fault trees, and BIF for Bayesian networks." */
function formatsExplained(): string {
  const uses = MODEL_FORMATS.map(
    ({ name, holds }, position) => `${name} ${position === 0 ? "is for" : "for"} ${holds}`,
  );
  return `${uses.join(", and ")}.`;
}

/** A study for other tools, with the middle of each pooled probability. */
export function writeModelFile(study: Study, extension: string): Written {
  const [problem] = checkModel(withoutControls(study.model));
  if (problem) return { ok: false, message: `Mend the model first. ${problem.message}` };
  const { modelFormat } = familyFor(study.model);
  if (modelFormat?.extension !== extension) return { ok: false, message: formatsExplained() };
  return modelFormat.write(study);
}
