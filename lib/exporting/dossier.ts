import { type Analysis, type AnalysisOf, analyse } from "@/lib/engine/analysis/analyse";
import { type Model, type Result, type ResultOf, synthesise } from "@/lib/engine/methods/methods";
import type { Expert, Study } from "@/lib/engine/study/study-file";
import type { Verdicts } from "@/lib/results/verdicts";
import { sha256 } from "@/lib/sha256";
import { type Anonymiser, anonymiser, type People } from "./anonymise";

export interface DossierSource {
  studyFile: string;
  result: Result;
  /** Null while it is still being worked out. */
  analysis: Analysis | null;
  verdicts: Verdicts;
  roundNumber: number;
  createdAt: Date;
  facilitator: string | null;
  /** The id that a part of the model has here, where names have been taken out of ids. */
  renamed?: (id: string) => string;
}

/** Everything that an export of one result may draw on. */
export interface Dossier<M extends Model = Model> extends DossierSource {
  study: Study<M>;
  model: M;
  result: ResultOf<M>;
  experts: Expert[];
  sha256: string;
}

function anonymousAnalysis(analysis: Analysis, hide: Anonymiser): Analysis {
  if ("influences" in analysis) {
    const influences = Object.entries(analysis.influences).map(([query, inputs]) => [query, hide(inputs)]);
    return {
      ...hide({ summary: analysis.summary, leaveOneOut: analysis.leaveOneOut }),
      influences: Object.fromEntries(influences),
    };
  }
  const schemes = Object.entries(analysis.schemes).map(([scheme, { weights, ranking }]) => [
    scheme,
    {
      ranking,
      weights: Object.fromEntries(Object.entries(weights).map(([expert, weight]) => [hide.id(expert), weight])),
    },
  ]);
  const { summary, leaveOneOut, tippingPoints } = analysis;
  return {
    ...analysis,
    ...hide({ summary, leaveOneOut }),
    schemes: Object.fromEntries(schemes),
    tippingPoints: tippingPoints.map((point) => (point.group === null ? { ...point, id: hide.id(point.id) } : point)),
  };
}

/** Without names it is another study file, so it gets its own result and fingerprint. The figures are the same. */
function withoutNames(source: DossierSource, people: People): DossierSource {
  const named: Study = JSON.parse(source.studyFile);
  const hide = anonymiser({ ...people, experts: [...people.experts, ...named.experts] });
  const study = hide(named);
  const decisions = Object.entries(source.verdicts.decisions).map(([item, text]) => [item, hide({ text }).text]);
  return {
    ...source,
    studyFile: `${JSON.stringify(study)}\n`,
    result: synthesise(study),
    analysis: source.analysis && hide.itemIds(anonymousAnalysis(source.analysis, hide)),
    verdicts: { ...source.verdicts, decisions: hide.itemIds(Object.fromEntries(decisions)) },
    facilitator: null,
    renamed: hide.itemIds,
  };
}

export function openDossier(given: DossierSource, hide?: People): Dossier {
  const source = hide ? withoutNames(given, hide) : given;
  const study: Study = JSON.parse(source.studyFile);
  return {
    ...source,
    study,
    model: study.model,
    experts: study.experts,
    sha256: sha256(source.studyFile),
  };
}

/** For an export that cannot do without it, and is asked for before the background job is done. */
export function analysisIn<M extends Model>(dossier: Dossier<M>): AnalysisOf<M> {
  dossier.analysis ??= analyse(dossier.study);
  return dossier.analysis as AnalysisOf<M>;
}
