import { db } from "@/db/client";
import { LIMITS } from "@/lib/engine/core/limits";
import type { Study } from "@/lib/engine/study/study-file";
import { STUDY_FORMAT, STUDY_VERSION } from "@/lib/engine/study/study-file";
import { toCsv } from "@/lib/files/sheets/write-csv";
import { MODEL_FORMATS, writeModelFile } from "@/lib/methods/exchange";
import { RULES_CSV, ruleTableOf } from "@/lib/methods/rules";
import { modelFileName } from "@/lib/methods/shared/model-format";
import { WORKSHEET_FILE } from "@/lib/methods/shared/worksheet-file";
import { Refusal } from "@/lib/server/platform/refusal";
import { anonymousPolicy } from "@/lib/server/privacy/anonymise";
import { anonymityAskedFor, anonymityOf } from "@/lib/server/privacy/anonymity";
import { MODEL, STUDY_FILE } from "@/lib/server/privacy/fields";
import { replacementsInResult, replacementsInStudy } from "@/lib/server/privacy/replacements";
import { KEEP, rewrite } from "@/lib/server/privacy/walk";
import { presentContent } from "@/lib/server/reports/snapshot";
import { sectionsFor, viewForExpert } from "@/lib/server/responses/queries";
import { findRespondent, type Respondent } from "@/lib/server/responses/respondent";
import { findResult, findWholeResult } from "@/lib/server/results/queries";
import { snapshotStudy } from "@/lib/server/results/study-file";
import type { StudyAccess } from "@/lib/server/studies/access";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { type Language, languageOfExpert } from "@/lib/shared/i18n/languages";
import { REPLACEMENTS_FILE } from "@/lib/shared/replacement-list";
import type { ExportedFile } from "./attachment";
import { readExportInput } from "./read-source";
import { renderExport } from "./render";

// These run in a thread. Each gives null where there is no such export. The address says whether to
// hide names.

async function exportResultReplacements(
  access: StudyAccess,
  resultId: string,
  request: Request,
): Promise<ExportedFile | null> {
  const stored = await findResult(access, resultId);
  if (!stored) return null;
  const list = await replacementsInResult(
    await anonymityOf(access, request),
    stored.id,
    (await presentContent(access)).snapshot,
  );
  return { title: access.study.title, file: REPLACEMENTS_FILE, body: `${JSON.stringify(list)}\n` };
}

export async function exportResult(
  access: StudyAccess,
  resultId: string,
  file: string,
  url: string,
): Promise<ExportedFile | null> {
  const request = new Request(url);
  if (file === REPLACEMENTS_FILE) return exportResultReplacements(access, resultId, request);
  const stored = /^[\w.-]+$/.test(file) ? await findWholeResult(access, resultId) : null;
  if (!stored) return null;
  const { snapshot, logo } = await presentContent(access);
  return renderExport({
    file,
    source: await readExportInput(stored, snapshot),
    hide: await anonymityAskedFor(access, request),
    letterhead: { ...snapshot, logo },
  });
}

/** Indented for people to read, unless that alone would make it too large to import. */
function studyFileText(study: Study): string {
  const compact = `${JSON.stringify(study)}\n`;
  // Indenting makes it about two and a half times as long.
  return 4 * Buffer.byteLength(compact) > LIMITS.studyFileBytes
    ? compact
    : `${JSON.stringify(study, null, 2)}\n`;
}

/**
 * The study as it stands, whether or not it has been synthesised: as a study file, or the draft's
 * rules or model.
 */
export async function exportStudy(
  access: StudyAccess,
  file: string,
  url: string,
): Promise<ExportedFile | null> {
  const request = new Request(url);
  if (file === REPLACEMENTS_FILE) {
    const list = await replacementsInStudy(await anonymityOf(access, request), access.study.id);
    return { title: access.study.title, file, body: `${JSON.stringify(list)}\n` };
  }
  const hide = await anonymityAskedFor(access, request);
  const policy = hide ? anonymousPolicy(hide) : KEEP;
  const title = policy.label(access.study.title);
  const model = rewrite(access.study.model, MODEL, policy);
  const format = MODEL_FORMATS.find((other) => modelFileName(other) === file);
  if (format) {
    const draft = {
      format: STUDY_FORMAT,
      version: STUDY_VERSION,
      title,
      model,
      settings: access.study.settings,
    } as const;
    const written = writeModelFile({ ...draft, experts: [], answers: [] }, format.extension);
    if (!written.ok) throw new Refusal(written.message);
    return { title, file, body: written.text };
  }
  if (file === RULES_CSV || file === "rules.xlsx") {
    const rows = ruleTableOf(model);
    if (!rows) return null;
    if (file === RULES_CSV) return { title, file, body: toCsv(rows) };
    const { tableSheets, writeXlsx } = await import("@/lib/files/sheets/write-xlsx");
    return { title, file, body: await writeXlsx(tableSheets("Rules", rows)) };
  }
  if (file === WORKSHEET_FILE) {
    const { writeWorksheetWorkbook } = await import("./worksheet-workbook");
    const body = await writeWorksheetWorkbook(access, hide && policy);
    return body && { title, file, body };
  }
  if (file !== "study.json") return null;
  const study = await snapshotStudy(access);
  return { title, file, body: studyFileText(hide ? rewrite(study, STUDY_FILE, policy) : study) };
}

export async function exportExpertWorkbook(
  respondent: Respondent,
  chosen?: Language,
): Promise<ExportedFile | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  const t = translatorFor(chosen ?? languageOfExpert(expert));
  const view = await viewForExpert(respondent, t.language);
  if (!view) return null;
  if (!view.round?.open) throw new Refusal("No round is open, so there is nothing to answer.");
  const original = await sectionsFor(
    db(),
    view.round,
    expert,
    new Map(Object.entries(view.entries)),
  );
  const { writeExpertWorkbook } = await import("./expert-workbook");
  return {
    title: `${view.expertName} ${view.title}`,
    file: `round-${view.round.number}.xlsx`,
    body: await writeExpertWorkbook(
      { view, original, roundId: view.round.id, expert: expert.key },
      t,
    ),
  };
}
