/**
 * All the work that grows with a study's size. Each runs in a thread, where it loads only its own
 * code; that also keeps the PDF, Word and Excel libraries out of the web application's build.
 * Arguments and results must be plain data.
 */
export const TASKS = {
  analyse: async () => (await import("@/lib/server/results/analyse-result")).analyseResult,
  synthesise: async () => (await import("@/lib/server/results/synthesise")).synthesiseStudy,
  openRound: async () => (await import("@/lib/server/workflows/open-round")).openRound,
  previewAdoption: async () =>
    (await import("@/lib/server/workflows/adoption/preview-adoption")).previewAdoption,
  adoptControl: async () =>
    (await import("@/lib/server/workflows/adoption/adopt-control")).adoptControl,
  eraseExpert: async () => (await import("@/lib/server/workflows/erase-expert")).eraseExpert,
  deleteStudy: async () => (await import("@/lib/server/workflows/retire-study")).deleteStudy,

  reviewPanel: async () => (await import("@/lib/server/review/views")).reviewPanel,
  reviewExpert: async () => (await import("@/lib/server/review/views")).reviewExpert,
  reviewItem: async () => (await import("@/lib/server/review/views")).reviewItem,
  reviewControl: async () => (await import("@/lib/server/review/views")).reviewControl,
  sectionsByDispute: async () =>
    (await import("@/lib/server/workshops/disputed")).sectionsByDispute,
  weightingOverview: async () =>
    (await import("@/lib/server/weighting/overview")).weightingOverview,
  completeResult: async () => (await import("@/lib/server/results/complete-result")).completeResult,
  findTrace: async () => (await import("@/lib/server/results/trace")).findTrace,
  questionsAbout: async () => (await import("@/lib/server/controls/queries")).questionsAbout,

  worksheetState: async () =>
    (await import("@/lib/server/workflows/worksheet/worksheet-state")).worksheetState,
  saveTeamScores: async () =>
    (await import("@/lib/server/workflows/worksheet/team-scores")).saveTeamScores,

  importStudy: async () =>
    (await import("@/lib/server/workflows/import/import-study")).importStudyFrom,
  importSheets: async () =>
    (await import("@/lib/server/workflows/import/import-sheets")).importSheets,
  startFromWorksheet: async () =>
    (await import("@/lib/server/workflows/import/start-from-worksheet")).startFromWorksheet,
  importOwnWorkbook: async () =>
    (await import("@/lib/server/workflows/import/own-workbook")).importOwnWorkbook,
  readRuleSheet: async () =>
    (await import("@/lib/server/workflows/import/rule-sheet")).readRuleSheet,

  storeLogo: async () => (await import("@/lib/server/workflows/report/upload-logo")).storeLogo,
  sendForReview: async () =>
    (await import("@/lib/server/workflows/report/send-for-review")).sendForReview,
  freezeRevisions: async () =>
    (await import("@/lib/server/workflows/report/revision-files")).freezeRevisions,
  exportRevision: async () =>
    (await import("@/lib/server/workflows/report/revision-files")).exportRevision,

  exportArchive: async () =>
    (await import("@/lib/server/workflows/archive/export-archive")).exportArchive,
  exportResult: async () =>
    (await import("@/lib/server/workflows/export/export-files")).exportResult,
  exportStudy: async () => (await import("@/lib/server/workflows/export/export-files")).exportStudy,
  exportExpertWorkbook: async () =>
    (await import("@/lib/server/workflows/export/export-files")).exportExpertWorkbook,
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskArguments<Name extends TaskName> = Parameters<Task<Name>>;
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
