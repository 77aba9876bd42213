import { withAgreedValues } from "@/lib/engine/agreed/apply";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { eventKey } from "@/lib/engine/methods/fault-tree/model";
import { chancePool, middleOf } from "@/lib/engine/methods/shared/chances";
import { weighPanel } from "@/lib/engine/methods/shared/result";
import { assemblePanel } from "@/lib/engine/panel/panel";
import type { Study } from "@/lib/engine/study/study-file";
import { isXml } from "@/lib/methods/shared/model-file";
import type { ModelFormat, Written } from "@/lib/methods/shared/model-format";
import { readOpenPsa } from "./read";
import { writeOpenPsa } from "./write";

function writeStudy(study: Study<TreeModel>): Written {
  const { weights } = weighPanel(study);
  const applied = withAgreedValues(study);
  const panel = assemblePanel(applied);
  const chanceOf = (event: string): number | undefined => {
    const { probability, source } = chancePool(applied.model, panel, eventKey(event))(weights);
    return source === "none" ? undefined : middleOf(probability);
  };
  return { ok: true, text: writeOpenPsa(study.model, chanceOf) };
}

export const openPsaFormat: ModelFormat<TreeModel> = {
  id: "open-psa",
  name: "Open-PSA",
  label: "Open-PSA (XML)",
  extension: "xml",
  holds: "fault trees",
  recognises: (files) => files.some(isXml),
  read: readOpenPsa,
  write: writeStudy,
  addQueries: () => null,
};
