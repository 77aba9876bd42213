import { db } from "@/db/client";
import { rankUnderSchemes, type SchemeRankings } from "@/lib/engine/analysis/schemes";
import { rankerOf } from "@/lib/engine/methods/methods";
import { type ExpertWeighing, weighExperts } from "@/lib/engine/panel/weigh-experts";
import { SCHEMES, type Scheme } from "@/lib/engine/panel/weighting";
import type { Study } from "@/lib/engine/study/study-file";
import type { Named } from "@/lib/engine/validation/fields";
import { panelOf } from "@/lib/experts/queries";
import { snapshotStudy } from "@/lib/results/study-file";
import type { StudyAccess } from "@/lib/studies/access";

export interface WeightingOverview {
  /** Everyone on the panel, by their ids in study files. */
  panel: Named[];
  /** With those who have submitted; before anyone has, with the whole panel and no answers. */
  study: Study;
  schemes: Record<Scheme, ExpertWeighing>;
  items: Named[];
  rankings: SchemeRankings;
}

export async function weightingOverview(access: StudyAccess): Promise<WeightingOverview> {
  const [{ file }, rows] = await Promise.all([snapshotStudy(access), panelOf(db(), access.study.id)]);
  const panel = rows.map(({ key, name, weight }) => ({ id: key, name, weight }));
  const ranker = file.experts.length > 0 ? rankerOf(file) : undefined;
  const study = ranker ? file : { ...file, experts: panel };
  const schemes = Object.fromEntries(
    SCHEMES.map((scheme) => [scheme, weighExperts(study, scheme)]),
  ) as WeightingOverview["schemes"];
  return { panel, study, schemes, items: ranker?.items ?? [], rankings: ranker ? rankUnderSchemes(study, ranker) : {} };
}
