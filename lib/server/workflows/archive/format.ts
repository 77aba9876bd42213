import * as z from "zod/mini";
import { agreedValueSchema, resultsUseSchema } from "@/lib/engine/agreed/agreed-value";
import { appraisalSchema, controlSchema } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import { thresholdsSchema } from "@/lib/engine/evidence/bands";
import { modelSchema } from "@/lib/engine/methods/methods";
import { settingsSchema } from "@/lib/engine/pairwise/settings";
import { expertWeightSchema, reasonSchema } from "@/lib/engine/panel/records";
import { seedSchema, weightingSchema } from "@/lib/engine/panel/weighting";
import { answerSchema } from "@/lib/engine/questions/answer";
import { offeredFormsSchema } from "@/lib/engine/questions/offered-forms";
import { idSchema, nameSchema, textSchema } from "@/lib/engine/validation/fields";
import { ADDITION_KINDS } from "@/lib/shared/additions";
import { emailSchema } from "@/lib/shared/forms/account";
import { placeSchema } from "@/lib/shared/forms/addition";
import { captionSchema } from "@/lib/shared/forms/attachment";
import { timeZoneSchema } from "@/lib/shared/forms/round";
import { archivedTranslationsSchema } from "@/lib/shared/forms/translation";
import { LANGUAGES } from "@/lib/shared/i18n/languages";
import { minutesSchema } from "./minutes-format";

export const ARCHIVE_FORMAT = "credence-archive";
export const ARCHIVE_VERSION = 1;

const moment = z.pipe(
  z.iso.datetime("Must be a time such as 2030-01-31T12:00:00Z."),
  z.transform((text) => new Date(text)),
);
const maybe = z.nullable;
const key = z.string().check(z.regex(/^[\w/-]{1,1500}$/, "This is not a question's key."));

const spreadSchema = z.object({
  others: z.number(),
  quartiles: z.array(z.number()),
  terms: z.optional(z.array(z.number())),
});
const feedbackSchema = z.record(
  key,
  z.object({
    earlier: z.optional(answerSchema),
    spread: z.optional(z.union([z.literal("withheld"), spreadSchema])),
    reasons: z.optional(z.array(textSchema)),
  }),
);

export const responseSchema = z.object({
  expert: idSchema,
  startedAt: maybe(moment),
  submittedAt: maybe(moment),
  receipt: maybe(idSchema),
  onPaper: z.boolean(),
  returned: maybe(z.object({ note: textSchema, questions: z.array(key) })),
  voted: z.optional(z.array(key)),
  feedback: maybe(feedbackSchema),
  answers: z.array(
    z.object({
      question: key,
      answer: maybe(answerSchema),
      rationale: textSchema,
      updatedAt: moment,
    }),
  ),
});

const voteSchema = z.object({
  expert: idSchema,
  late: z.boolean(),
  entries: z.record(key, z.object({ answer: maybe(answerSchema), rationale: textSchema })),
  held: z.array(key),
});

const workshopSchema = z.object({
  startedAt: moment,
  endedAt: maybe(moment),
  participants: z.array(z.object({ expert: idSchema, joinedAt: moment })),
  ballots: z.array(
    z.object({
      section: key,
      vote: z.int32().check(z.positive()),
      state: z.enum(["voting", "closed", "revealed"]),
      openedAt: moment,
      votes: z.array(voteSchema),
    }),
  ),
});

const agreedSchema = z.extend(agreedValueSchema, { round: z.int32(), at: z.iso.datetime() });

export const roundSchema = z.object({
  model: modelSchema,
  seeds: z.array(seedSchema),
  asked: maybe(z.array(key)),
  openedAt: moment,
  closedAt: maybe(moment),
  deadline: maybe(moment),
  timeZone: maybe(timeZoneSchema),
  releasedReasons: z.array(z.object({ expert: idSchema, question: key, text: reasonSchema })),
  agreed: z.optional(z.array(agreedSchema)),
  workshops: z.optional(z.array(workshopSchema)),
});

export const resultSchema = z.object({
  createdAt: moment,
  /** True for a result that was not out of date. */
  current: z.boolean(),
  sha256: z.string(),
  study: z.unknown(),
  result: z.unknown(),
});

const expertSchema = z.object({
  id: idSchema,
  name: nameSchema,
  email: maybe(emailSchema),
  weight: expertWeightSchema,
  assigned: maybe(z.array(idSchema)),
  exclusions: z.array(z.object({ group: z.optional(idSchema), reason: reasonSchema })),
  timeZone: maybe(timeZoneSchema),
  language: z.optional(z.enum(LANGUAGES)),
  invitationLanguage: z.optional(z.enum(LANGUAGES)),
});

const proposalSchema = z.object({
  source: z.enum(["expert", "workshop"]),
  expert: maybe(idSchema),
  kind: z.enum(ADDITION_KINDS),
  place: placeSchema,
  placeName: textSchema,
  guideWord: textSchema,
  text: textSchema,
  state: z.enum(["waiting", "accepted", "merged", "declined", "withdrawn"]),
  reason: textSchema,
  target: maybe(idSchema),
  targetKind: maybe(z.enum(ADDITION_KINDS)),
  acceptedAs: maybe(textSchema),
  createdAt: moment,
});

export const headSchema = z.object({
  format: z.literal(ARCHIVE_FORMAT),
  version: z.literal(
    ARCHIVE_VERSION,
    `This program reads version ${ARCHIVE_VERSION}. If the file is newer, upgrade Credence.`,
  ),
  title: nameSchema,
  description: textSchema,
  createdAt: moment,
  archivedAt: maybe(moment),
  settings: settingsSchema,
  model: modelSchema,
  weighting: weightingSchema,
  thresholds: maybe(thresholdsSchema),
  appraisal: z.optional(appraisalSchema),
  resultsUse: z.optional(resultsUseSchema),
  offeredForms: z.optional(offeredFormsSchema),
  experts: z.array(expertSchema).check(z.maxLength(LIMITS.experts)),
  decisions: z.array(z.object({ item: idSchema, text: textSchema })),
  acceptances: z.optional(
    z.array(
      z.object({
        item: idSchema,
        reason: reasonSchema,
        acceptedBy: nameSchema,
        acceptedAt: moment,
      }),
    ),
  ),
  translations: z.optional(archivedTranslationsSchema),
  proposing: z.optional(
    z.object({
      isOpen: z.boolean(),
      guideWords: maybe(z.array(nameSchema)),
      proposals: z.array(proposalSchema),
    }),
  ),
  /** The logo is base64. */
  report: z.optional(z.object({ documentNumber: captionSchema, logo: maybe(z.string()) })),
});

export const attachmentSchema = z.object({
  item: maybe(idSchema),
  itemName: maybe(nameSchema),
  name: nameSchema,
  caption: captionSchema,
  type: z.enum(["image/png", "image/jpeg", "application/pdf"]),
  createdAt: moment,
  /** This and the content are base64. */
  thumbnail: maybe(z.string()),
  content: z.string(),
});

const hashSchema = z.string().check(z.regex(/^[0-9a-f]{64}$/, "This is not a SHA-256 hash."));
/** The content is base64. */
const fileCopySchema = z.object({ sha256: hashSchema, content: z.string() });

const originSchema = z.object({
  target: idSchema,
  kind: z.enum(ADDITION_KINDS),
  name: textSchema,
  source: z.enum(["expert", "workshop"]),
  by: z.optional(nameSchema),
  text: textSchema,
  guideWord: textSchema,
  isMerged: z.boolean(),
});

export const revisionSchema = z.object({
  number: z.int(),
  state: z.enum(["in-review", "approved", "sent-back", "withdrawn"]),
  sentAt: moment,
  closedAt: maybe(moment),
  result: z.object({ sha256: hashSchema, createdAt: moment }),
  snapshot: z.object({
    title: nameSchema,
    purpose: textSchema,
    documentNumber: captionSchema,
    facilitator: nameSchema,
    verdicts: z.object({
      thresholds: maybe(thresholdsSchema),
      decisions: z.record(idSchema, textSchema),
      acceptances: z.optional(
        z.record(idSchema, z.object({ reason: textSchema, by: nameSchema, at: z.iso.datetime() })),
      ),
      controls: z.optional(z.array(controlSchema)),
      origins: z.optional(z.array(originSchema)),
      appraisal: z.optional(appraisalSchema),
    }),
    minutes: z.optional(z.array(minutesSchema)),
  }),
  note: textSchema,
  changes: z.array(textSchema),
  signatures: z.array(
    z.object({
      name: nameSchema,
      role: z.enum(["preparer", "reviewer", "approver"]),
      state: z.enum(["waiting", "signed", "sent-back"]),
      at: maybe(z.iso.datetime()),
      comment: textSchema,
    }),
  ),
  erasures: z.array(
    z.object({
      at: z.iso.datetime(),
      fingerprint: hashSchema,
      pdfSha256: maybe(hashSchema),
      docxSha256: maybe(hashSchema),
    }),
  ),
  logo: maybe(z.string()),
  pdf: maybe(fileCopySchema),
  docx: maybe(fileCopySchema),
});

export const eventSchema = z.object({
  at: moment,
  actorKind: z.enum(["facilitator", "expert", "system"]),
  name: maybe(nameSchema),
  action: z.string().check(z.regex(/^[a-z.]{1,50}$/)),
  detail: z.record(z.string(), z.unknown()),
});

export type ArchiveHead = z.output<typeof headSchema>;
export type ArchiveRound = z.output<typeof roundSchema>;
export type ArchiveWorkshop = z.output<typeof workshopSchema>;
export type ArchiveResponse = z.output<typeof responseSchema>;
export type ArchiveResult = z.output<typeof resultSchema>;
export type ArchiveAttachment = z.output<typeof attachmentSchema>;
export type ArchiveRevision = z.output<typeof revisionSchema>;
export type ArchiveFileCopy = z.output<typeof fileCopySchema>;
export type ArchiveEvent = z.output<typeof eventSchema>;

type Pieces<Piece> = AsyncIterable<Piece> | Iterable<Piece>;

/**
 * A whole study, as pieces that are made when they are asked for, so that it never has to fit in
 * memory. Read each list once, in the order of these fields. Links are left behind, since they rest
 * on the server's secret; so is the record of mail.
 */
export interface ArchiveStream {
  head: ArchiveHead;
  /** In order, from round 1. */
  rounds: Pieces<RoundStream>;
  attachments: Pieces<ArchiveAttachment>;
  revisions: Pieces<ArchiveRevision>;
  history: Pieces<ArchiveEvent>;
}

export interface RoundStream {
  round: ArchiveRound;
  responses: Pieces<ArchiveResponse>;
  results: Pieces<ArchiveResult>;
}

/**
 * The same as a file gave it, before it has been checked. A list that the file lacks is undefined.
 */
export interface UncheckedArchive {
  head: unknown;
  rounds: Pieces<UncheckedRound> | undefined;
  attachments: Pieces<unknown> | undefined;
  revisions: Pieces<unknown> | undefined;
  history: Pieces<unknown> | undefined;
}

export interface UncheckedRound {
  round: unknown;
  responses: Pieces<unknown> | undefined;
  results: Pieces<unknown> | undefined;
}
