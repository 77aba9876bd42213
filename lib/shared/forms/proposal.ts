import * as z from "zod/mini";
import { reasonSchema } from "@/lib/engine/panel/records";
import { idSchema, nameSchema } from "@/lib/engine/validation/fields";
import { ADDITION_KINDS } from "@/lib/shared/additions";
import { MAX_GUIDE_WORD_LENGTH, MAX_GUIDE_WORDS } from "@/lib/shared/proposal-protocol";
import { additionSchema, placeSchema } from "./addition";

const MAX_DECIDED_AT_ONCE = 100;

const guideWordSchema = nameSchema.check(
  z.maxLength(MAX_GUIDE_WORD_LENGTH, `Use at most ${MAX_GUIDE_WORD_LENGTH} characters a line.`),
);

export const guideWordsSchema = z
  .array(guideWordSchema)
  .check(z.maxLength(MAX_GUIDE_WORDS, `Use at most ${MAX_GUIDE_WORDS} guide words.`));

export const guideWordsIn = (lines: string): string[] =>
  lines.split("\n").filter((line) => line.trim());

/** The guide words as they are typed, one on each line. */
export const guideWordsFormSchema = z.object({
  lines: z.string().check(
    z.superRefine((lines, context) => {
      const words = guideWordsIn(lines);
      const issue = guideWordsSchema.safeParse(words).error?.issues[0];
      if (!issue) return;
      const word = words[Number(issue.path[0])];
      context.addIssue(word ? `“${word.trim().slice(0, 20)}…”: ${issue.message}` : issue.message);
    }),
  ),
});

export const declineFormSchema = z.object({ reason: reasonSchema });

export const sentProposalSchema = z.object({
  id: z.uuid(),
  kind: z.enum(ADDITION_KINDS),
  place: placeSchema,
  guideWord: z.union([z.literal(""), guideWordSchema]),
  text: nameSchema,
  withdrawn: z._default(z.boolean(), false),
});

/** Each with its words as the facilitator read them, since its author may edit it meanwhile. */
const proposals = z
  .array(z.object({ id: z.uuid(), text: z.string() }))
  .check(
    z.minLength(1, "Choose a proposal."),
    z.maxLength(MAX_DECIDED_AT_ONCE, `Choose at most ${MAX_DECIDED_AT_ONCE} at once.`),
  );

export const decisionSchema = z.discriminatedUnion("action", [
  // They become one addition.
  z.object({ action: z.literal("accept"), proposals, addition: additionSchema }),
  // Each is added as it was proposed.
  z.object({ action: z.literal("accept-each"), proposals, round: z.nullable(z.string()) }),
  // They repeat something that the model lists.
  z.object({
    action: z.literal("merge"),
    proposals,
    into: z.object({ kind: z.enum(ADDITION_KINDS), id: idSchema }),
  }),
  z.object({ action: z.literal("decline"), proposals, reason: reasonSchema }),
]);

export type ProposalDecision = z.infer<typeof decisionSchema>;
