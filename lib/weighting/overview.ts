import { db } from "@/db/client";
import type { SchemeRankings } from "@/lib/engine/analysis/schemes";
import { type ExpertWeighing, weighExperts } from "@/lib/engine/panel/weigh-experts";
import { SCHEMES, type Scheme } from "@/lib/engine/panel/weighting";
import type { Study } from "@/lib/engine/study/study-file";
import type { Named } from "@/lib/engine/validation/fields";
import { panelOf } from "@/lib/experts/queries";
import { inOwnThread } from "@/lib/jobs/in-thread";
import { type Standing, standingOf } from "@/lib/results/standing";
import { snapshotStudy } from "@/lib/results/study-file";
import { outcomeOf } from "@/lib/server/refusal";
import type { StudyAccess } from "@/lib/studies/access";

export interface WeightingOverview {
  /** Everyone on the panel, by their ids in study files. */
  panel: Named[];
  /** With those who have submitted; before anyone has, with the whole panel and no answers. */
  study: Study;
  schemes: Record<Scheme, ExpertWeighing>;
  standing: Standing;
  rankings: SchemeRankings;
}

export async function weightingOverview(access: StudyAccess): Promise<WeightingOverview> {
  const [file, rows] = await Promise.all([snapshotStudy(access), panelOf(db(), access.study.id)]);
  const panel = rows.map(({ key, name, weight }) => ({ id: key, name, weight }));
  const answered = file.experts.length > 0;
  const study = answered ? file : { ...file, experts: panel };
  // A model that is too large to compute has no rankings, and its experts can still be weighed.
  const ranked = answered ? await outcomeOf(() => inOwnThread("rankUnderSchemes", study)) : undefined;
  const schemes = Object.fromEntries(
    SCHEMES.map((scheme) => [scheme, weighExperts(study, scheme)]),
  ) as WeightingOverview["schemes"];
  return { panel, study, schemes, standing: standingOf(study.model), rankings: ranked?.ok ? ranked.value : {} };
}
