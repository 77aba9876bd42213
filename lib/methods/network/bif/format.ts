import { withAgreedValues } from "@/lib/engine/agreed/apply";
import { at } from "@/lib/engine/core/vector";
import { inputPool } from "@/lib/engine/methods/network/bayesian-network";
import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { weighPanel } from "@/lib/engine/methods/shared/result";
import type { Study } from "@/lib/engine/study/study-file";
import type { ModelFile, ModelReading } from "@/lib/methods/shared/model-file";
import { isXml } from "@/lib/methods/shared/model-file";
import type { ModelFormat, Written } from "@/lib/methods/shared/model-format";
import { withParsedQueries } from "./parse-queries";
import { readBif } from "./read";
import { writeBif } from "./write";

function readFiles(files: readonly ModelFile[]): ModelReading<NetworkModel> {
  if (files.length > 1) return { problems: ["A network is one BIF file. Choose one."], notes: [] };
  return readBif(at(files, 0));
}

function writeStudy(study: Study<NetworkModel>): Written {
  const { inputs, warnings } = inputPool(withAgreedValues(study))(weighPanel(study).weights);
  const gap = warnings.find(({ code }) => code === "no-probability");
  if (gap) return { ok: false, message: `BIF needs every probability. ${gap.message}` };
  return { ok: true, text: writeBif(study.model, inputs) };
}

export const bifFormat: ModelFormat<NetworkModel> = {
  id: "bif",
  name: "BIF",
  label: "BIF",
  extension: "bif",
  holds: "Bayesian networks",
  // BIF has no fixed start, so its reader takes any other text and says what is wrong with it.
  recognises: (files) => files.length > 0 && !files.some(isXml),
  read: readFiles,
  write: writeStudy,
  addQueries: withParsedQueries,
};
