import * as z from "zod/mini";
import { textSchema } from "@/lib/engine/validation/fields";

export const REPORT_LIMITS = {
  documentNumberLength: 40,
  commentLength: 1_000,
  /** Reviewers, and approvers. */
  signersInRole: 10,
  logoBytes: 1_000_000,
  logoPixels: 4_000,
};

export const LOGO_RULE = `PNG or JPEG, up to ${REPORT_LIMITS.logoBytes / 1e6} MB and ${REPORT_LIMITS.logoPixels.toLocaleString("en")} pixels a side.`;

const shortText = (maxLength: number): z.ZodMiniString<string> =>
  textSchema.check(z.trim(), z.maxLength(maxLength, `Use at most ${maxLength} characters.`));

export const documentNumberSchema = shortText(REPORT_LIMITS.documentNumberLength).check(
  z.regex(/^[^\p{Cc}\uFFFE\uFFFF]*$/u, "Keep it to one line of plain text."),
);

export const commentSchema = shortText(REPORT_LIMITS.commentLength);

const signersSchema = z
  .array(z.string())
  .check(z.maxLength(REPORT_LIMITS.signersInRole, `Name at most ${REPORT_LIMITS.signersInRole}.`));

export const reviewRequestSchema = z.object({
  reviewers: signersSchema,
  approvers: signersSchema.check(z.minLength(1, "Name at least one approver.")),
  note: commentSchema,
});

export const sendBackSchema = z.object({
  comment: commentSchema.check(z.minLength(1, "Say what should change.")),
});

export type ReviewRequest = z.infer<typeof reviewRequestSchema>;
