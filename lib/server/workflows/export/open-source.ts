import { synthesise } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import type { ExportInput, ExportSource } from "@/lib/methods/shared/export-source";
import { sha256 } from "@/lib/server/platform/sha256";
import { type Anonymity, anonymousPolicy } from "@/lib/server/privacy/anonymise";
import { ANALYSIS, MINUTES, rewordsModel, STUDY_FILE, VERDICTS } from "@/lib/server/privacy/fields";
import { rewrite } from "@/lib/server/privacy/walk";

/**
 * Without names it is another study file, so it gets its own result and fingerprint. The figures
 * are the same.
 */
function withoutNames(source: ExportInput, hide: Anonymity): ExportInput {
  const named: Study = JSON.parse(source.studyFile);
  const policy = anonymousPolicy(hide);
  const study = rewrite(named, STUDY_FILE, policy);
  const needsAnalysis = source.analysis !== null && rewordsModel(named.model, policy);
  return {
    ...source,
    studyFile: `${JSON.stringify(study)}\n`,
    result: synthesise(study),
    analysis: needsAnalysis ? null : rewrite(source.analysis, ANALYSIS, policy),
    needsAnalysis,
    verdicts: rewrite(source.verdicts, VERDICTS, policy),
    minutes: source.minutes?.map((minutes) => rewrite(minutes, MINUTES, policy)),
    facilitator: null,
    renamed: policy.renamed,
  };
}

export function openExportSource(given: ExportInput, hide?: Anonymity): ExportSource {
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
