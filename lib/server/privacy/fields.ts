import type * as schema from "@/db/schema";
import type { Analysis, Model, Result } from "@/lib/engine/methods/methods";
import type { Settings } from "@/lib/engine/pairwise/settings";
import type { Weighting } from "@/lib/engine/panel/weighting";
import type { Feedback } from "@/lib/engine/review/feedback";
import type { Minutes } from "@/lib/engine/review/minutes";
import type { Study } from "@/lib/engine/study/study-file";
import { FAMILIES } from "@/lib/methods/registry";
import {
  ANSWER,
  APPRAISAL,
  CONTROL,
  EXCLUSION,
  IDS_BY_ID,
  NAMED,
  NUMBERS_BY_ID,
  SETTINGS,
} from "@/lib/methods/shared/privacy/common-fields";
import { type Fields, mapOf } from "@/lib/methods/shared/privacy/fields";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import type { Detail } from "@/lib/server/history/describe";
import type { SavedEntry } from "@/lib/shared/expert-protocol";
import { mergeFields } from "./merge-fields";
import { KEEP, type Policy, rewrite } from "./walk";

// Which stored strings hold people's words, names or ids. Anonymous exports and erasure both walk
// this table. A string that is added to a database table or to one of the engine's types does not
// compile until it has its line here, or in its family's `privacy`.

const FAMILY_FIELDS = Object.values(FAMILIES).map(({ privacy }) => privacy.fields);

// Each family's own table is complete for its types, so together they are complete for all.
export const MODEL = mergeFields(FAMILY_FIELDS.map(({ model }) => model)) as Fields<Model>;
const RESULT = mergeFields(FAMILY_FIELDS.map(({ result }) => result)) as Fields<Result>;
export const ANALYSIS = mergeFields(
  FAMILY_FIELDS.map(({ analysis }) => analysis),
) as Fields<Analysis>;

const EXPERT = { id: "expertId", name: "expertName" } as const;

const AGREED = { question: "key", answer: ANSWER, reason: "statement", dissent: "text" } as const;

export const WEIGHTING: Fields<Weighting> = {
  method: "neutral",
  criteria: { ...NAMED, levels: NAMED },
  profiles: mapOf("expertId", IDS_BY_ID),
  comparisons: { a: "expertId", b: "expertId" },
  seeds: NAMED,
};

export const STUDY_FILE: Fields<Study> = {
  format: "neutral",
  title: "label",
  description: "text",
  model: MODEL,
  appraisal: APPRAISAL,
  offeredForms: "neutral",
  settings: SETTINGS,
  experts: EXPERT,
  weighting: WEIGHTING,
  exclusions: EXCLUSION,
  answers: { expert: "expertId", question: "key", answer: ANSWER, rationale: "text" },
  agreed: AGREED,
  resultsUse: "neutral",
  remarks: { expert: "expertId", about: "key", text: "statement" },
};

export const VERDICTS: Fields<Verdicts> = {
  thresholds: {},
  decisions: mapOf("id", "statement"),
  acceptances: mapOf("id", { reason: "statement", by: "personName", at: "neutral" }),
  controls: CONTROL,
  origins: {
    target: "id",
    kind: "neutral",
    name: "label",
    source: "neutral",
    by: "personName",
    text: "label",
    guideWord: "text",
  },
  appraisal: APPRAISAL,
};

export const MINUTES: Fields<Minutes> = {
  startedAt: "neutral",
  endedAt: "neutral",
  attendees: EXPERT,
  items: {
    title: "text",
    summary: "neutral",
    questions: {
      label: "text",
      first: "text",
      last: "text",
      changed: "neutral",
      agreed: { value: "text", reason: "statement", dissent: "text" },
    },
    reasons: "statement",
  },
  added: { kind: "neutral", name: "label" },
};

const FEEDBACK: Fields<Feedback> = mapOf("key", {
  earlier: ANSWER,
  spread: {},
  reasons: "statement",
});

/** What an event of the history can carry. Any other field is treated as free text. */
export interface EventDetail
  extends Omit<Detail, "experts" | "from" | "to">,
    Omit<Weighting, "method"> {
  experts?: { expert: string }[];
  from?: Settings;
  to?: Settings;
  entries?: Record<string, SavedEntry>;
  description?: string;
  question?: string;
  questions?: string[];
  result?: string;
  template?: string;
  copyOf?: string;
  sha256?: string;
}

const EVENT_DETAIL: Fields<EventDetail> = {
  ...WEIGHTING,
  expert: "expertId",
  experts: { expert: "expertId" },
  name: "personName",
  title: "label",
  description: "text",
  item: "label",
  file: "fileName",
  sha256: "neutral",
  reason: "statement",
  note: "statement",
  text: "statement",
  entries: mapOf("key", { answer: ANSWER, rationale: "text", revision: "neutral" }),
  group: "id",
  assigned: "id",
  question: "key",
  questions: "key",
  weight: {},
  offeredForms: "neutral",
  from: SETTINGS,
  to: SETTINGS,
  fingerprints: { from: "neutral", to: "neutral" },
  kind: "neutral",
  role: "neutral",
  receipt: "neutral",
  deadline: "neutral",
  parts: "neutral",
  result: "neutral",
  template: "neutral",
  copyOf: "neutral",
  record: CONTROL,
  earlierRecord: CONTROL,
  typedValues: mapOf("key", ANSWER),
  earlierTypedValues: mapOf("key", ANSWER),
  appraisal: APPRAISAL,
};

type Schema = typeof schema;
type TableName = {
  [Name in keyof Schema]: Schema[Name] extends { $inferSelect: unknown } ? Name : never;
}[keyof Schema];
/**
 * These belong to the installation. No study's export holds their rows, and no expert is in them.
 */
type OutsideStudies =
  | "installation"
  | "accounts"
  | "signIns"
  | "passwordLinks"
  | "throttles"
  | "accountMails"
  | "templates"
  | "runningTasks";
export type StudyTable = Exclude<TableName, OutsideStudies>;

export type Row<Name extends StudyTable> = Name extends "auditEvents"
  ? Omit<Schema[Name]["$inferSelect"], "detail"> & { detail: EventDetail }
  : Schema[Name]["$inferSelect"];

export const TABLES: { [Name in StudyTable]: Fields<Row<Name>> } = {
  studies: {
    id: "neutral",
    ownerId: "neutral",
    title: "label",
    description: "text",
    settings: SETTINGS,
    model: MODEL,
    weighting: WEIGHTING,
    thresholds: {},
    appraisal: APPRAISAL,
    offeredForms: "neutral",
    resultsUse: "neutral",
  },
  studyMembers: { studyId: "neutral", accountId: "neutral", role: "neutral" },
  experts: {
    id: "neutral",
    studyId: "neutral",
    key: "expertId",
    name: "expertName",
    email: "contact",
    timeZone: "contact",
    language: "contact",
    invitationLanguage: "contact",
    assigned: "id",
    exclusions: { group: "id", reason: "statement" },
  },
  rounds: {
    id: "neutral",
    studyId: "neutral",
    model: MODEL,
    seeds: NAMED,
    asked: "key",
    agreed: { ...AGREED, at: "neutral" },
    timeZone: "neutral",
  },
  responses: {
    id: "neutral",
    roundId: "neutral",
    expertId: "neutral",
    receipt: "neutral",
    returned: { note: "statement", questions: "key" },
    voted: "key",
  },
  answers: {
    responseId: "neutral",
    question: "key",
    answer: ANSWER,
    rationale: "text",
    revision: "neutral",
  },
  feedback: { responseId: "neutral", content: FEEDBACK },
  releasedReasons: { roundId: "neutral", expertId: "neutral", question: "key", text: "statement" },
  workshops: { id: "neutral", studyId: "neutral", roundId: "neutral", code: "neutral" },
  participants: { workshopId: "neutral", expertId: "neutral" },
  guests: {
    id: "neutral",
    workshopId: "neutral",
    name: "text",
    tag: "neutral",
    secretSha256: "neutral",
    state: "neutral",
    expertId: "neutral",
  },
  ballots: { id: "neutral", workshopId: "neutral", section: "key", state: "neutral" },
  votes: {
    id: "neutral",
    ballotId: "neutral",
    expertId: "neutral",
    entries: mapOf("key", { answer: ANSWER, rationale: "text" }),
    held: "key",
  },
  decisions: { studyId: "neutral", item: "id", text: "statement" },
  acceptances: { studyId: "neutral", item: "id", reason: "statement", acceptedBy: "personName" },
  translations: {
    studyId: "neutral",
    language: "neutral",
    entries: { original: "text", text: "text" },
  },
  proposalSettings: { studyId: "neutral", guideWords: "label" },
  proposals: {
    id: "neutral",
    studyId: "neutral",
    source: "neutral",
    expertId: "neutral",
    kind: "neutral",
    place: "id",
    placeName: "label",
    guideWord: "text",
    text: "label",
    state: "neutral",
    reason: "text",
    target: "id",
    targetKind: "neutral",
    acceptedAs: "label",
  },
  attachments: {
    id: "neutral",
    studyId: "neutral",
    item: "id",
    itemName: "label",
    name: "fileName",
    caption: "label",
    type: "neutral",
    // Nothing can be scrubbed from a picture. Anonymous exports leave these rows out.
    content: "neutral",
    thumbnail: "neutral",
  },
  reportSettings: { studyId: "neutral", documentNumber: "label", logo: "neutral" },
  // Anonymous exports leave these rows out.
  revisions: {
    id: "neutral",
    studyId: "neutral",
    resultId: "neutral",
    state: "neutral",
    snapshot: {
      title: "label",
      purpose: "text",
      documentNumber: "label",
      facilitator: "personName",
      verdicts: VERDICTS,
      minutes: MINUTES,
    },
    logo: "neutral",
    note: "text",
    changes: "statement",
    signatures: {
      accountId: "neutral",
      name: "personName",
      role: "neutral",
      state: "neutral",
      at: "neutral",
      comment: "text",
    },
    // Erasure drops these, and they are made again from the rest.
    chapters: "neutral",
    pdf: "neutral",
    docx: "neutral",
    pdfSha256: "neutral",
    docxSha256: "neutral",
    erasures: {
      at: "neutral",
      fingerprint: "neutral",
      pdfSha256: "neutral",
      docxSha256: "neutral",
    },
  },
  results: {
    id: "neutral",
    roundId: "neutral",
    // Gzipped. Whoever unpacks it walks it with STUDY_FILE.
    studyFile: "neutral",
    sha256: "neutral",
    engineVersion: "neutral",
    model: MODEL,
    experts: EXPERT,
    result: RESULT,
    // Numbers, and positions in the lists of items and experts.
    expertEstimates: "neutral",
    voices: NUMBERS_BY_ID,
    disagreement: NUMBERS_BY_ID,
    basis: "neutral",
  },
  analyses: { resultId: "neutral", state: "neutral", analysis: ANALYSIS, summary: "computed" },
  computations: { studyId: "neutral", id: "neutral", failure: "statement" },
  mails: {
    id: "neutral",
    roundId: "neutral",
    expertId: "neutral",
    kind: "neutral",
    state: "neutral",
    message: "text",
    reason: "text",
    address: "contact",
  },
  auditEvents: {
    studyId: "neutral",
    actorKind: "neutral",
    actorId: "neutral",
    actorName: "personName",
    action: "neutral",
    detail: EVENT_DETAIL,
  },
};

/** Whether a policy changes a name or an id in a model, and so what the engine writes about it. */
export function rewordsModel(model: Model, { label, id }: Policy): boolean {
  return rewrite(model, MODEL, { ...KEEP, label, id }) !== model;
}
