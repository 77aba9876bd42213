import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import * as z from "zod/mini";
import { experts } from "@/db/schema";
import { answerSchema } from "@/lib/engine/questions/answer";
import { answerFaults } from "@/lib/engine/questions/answer-faults";
import type { Entry } from "@/lib/engine/questions/progress";
import { questionsByKey, type Section, sectionKeys } from "@/lib/engine/questions/questionnaire";
import { idSchema, textSchema } from "@/lib/engine/validation/fields";
import { parse } from "@/lib/engine/validation/parse";
import { type Asked, askedWith } from "@/lib/server/rounds/asked";
import {
  type ChangeResult,
  MAX_CHANGES_PER_SAVE,
  MAX_REPLACED_REVISIONS,
  type SavedEntry,
} from "@/lib/shared/expert-protocol";
import { timeZoneSchema } from "@/lib/shared/forms/round";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Translator } from "@/lib/shared/i18n/translator";
import { changeResponse, refuseIfClosed, refuseIfLocked } from "./change-response";
import { entriesOf, sectionsFor } from "./queries";
import type { Respondent } from "./respondent";
import { castVotes, lockBallots } from "./votes";
import { writeEntries } from "./write-entries";

// Each entry is checked on its own, later, so that one bad answer does not hold back the rest.
const changeSchema = z.looseObject({
  question: z.string(),
  revision: idSchema,
  replaces: z._default(z.array(idSchema).check(z.maxLength(MAX_REPLACED_REVISIONS)), []),
});

const saveSchema = z.object({
  round: z.string(),
  changes: z.array(changeSchema).check(z.maxLength(MAX_CHANGES_PER_SAVE)),
  timeZone: z.optional(z.string()),
  language: z.optional(z.string()),
});

const entrySchema = z.object({
  answer: z.nullable(answerSchema),
  rationale: z._default(textSchema, ""),
});

type SentChange = z.infer<typeof changeSchema>;

/**
 * Returns the function that gives a change's entry if it fits the questionnaire, or else says why
 * not.
 */
function entryReader(
  { sections, questions }: Asked,
  t: Translator,
): (change: SentChange) => Entry | string {
  return (change) => {
    const parsed = parse(entrySchema, change);
    if (!parsed.ok)
      return t("refusals.malformed", {
        detail: parsed.problems.map(({ message }) => message).join(" "),
      });
    const { answer } = parsed.value;
    const question = questions.get(change.question);
    if (question) return (answer && answerFaults(question, answer, t).join(" ")) || parsed.value;
    const isRemark = answer === null && sections.some(({ key }) => key === change.question);
    return isRemark ? parsed.value : t("refusals.notAsked");
  };
}

/** What to reply without writing; undefined where the change should be written. */
function replyWithoutWriting(
  { question, revision, replaces }: SentChange,
  entry: Entry,
  current?: SavedEntry,
): ChangeResult | undefined {
  if (!current) return undefined;
  const same =
    current.rationale === entry.rationale && isDeepStrictEqual(current.answer, entry.answer);
  if (same && (current.revision === revision || !replaces.includes(current.revision)))
    return { question, status: "saved", revision: current.revision };
  return replaces.includes(current.revision)
    ? undefined
    : { question, status: "conflict", current };
}

function sectionsWith({ sections }: Asked, written: ReadonlyMap<string, SavedEntry>): Section[] {
  return sections.filter((section) => sectionKeys(section).some((key) => written.has(key)));
}

/** Without any that could not be a key, since PostgreSQL refuses some text outright. */
function keysIn({ changes }: z.output<typeof saveSchema>): string[] {
  return changes.map(({ question }) => question).filter((key) => /^[\w/-]+$/.test(key));
}

/**
 * Saves what is valid and overwrites nobody's work. Safe to send again. Resolves only after the
 * commit.
 */
export function saveAnswers(
  respondent: Respondent,
  input: unknown,
  t: Translator = translatorFor(),
): Promise<{ results: ChangeResult[] }> {
  return changeResponse(
    respondent,
    saveSchema,
    input,
    async ({ tx, body, expert, round, response, entries, actor, isParticipant }) => {
      // Only for an expert with parts assigned does the questionnaire depend on all that they have
      // answered.
      const sections =
        expert.assigned && (await sectionsFor(tx, round, expert, await entriesOf(tx, response)));
      const asked = sections
        ? { sections, questions: questionsByKey(sections) }
        : await askedWith(tx, round.id, keysIn(body));
      const readEntry = entryReader(asked, t);
      const written = new Map<string, SavedEntry>();
      const results = body.changes.map((change): ChangeResult => {
        const { question, revision } = change;
        const entry = readEntry(change);
        if (typeof entry === "string") return { question, status: "invalid", message: entry };
        const reply = replyWithoutWriting(
          change,
          entry,
          written.get(question) ?? entries.get(question),
        );
        if (!reply) written.set(question, { ...entry, revision });
        return reply ?? { question, status: "saved", revision };
      });
      // Checked last: a save whose reply was lost is still confirmed after the round has closed.
      if (written.size === 0) return { results };
      const writer = { tx, actor, expert, round, response };
      const ballots = isParticipant ? await lockBallots(writer, sectionsWith(asked, written)) : [];
      const votable = new Set(ballots.flatMap(({ keys }) => keys));
      // A vote needs no reopening, so its expert's other answers go on counting.
      if ([...written.keys()].every((key) => votable.has(key))) refuseIfClosed(round);
      else refuseIfLocked(round, response);
      await writeEntries(writer, written);
      await castVotes(writer, ballots, true);
      if (
        actor.actorKind === "expert" &&
        body.timeZone !== expert.timeZone &&
        timeZoneSchema.safeParse(body.timeZone).success
      ) {
        await tx.update(experts).set({ timeZone: body.timeZone }).where(eq(experts.id, expert.id));
      }
      return { results };
    },
    keysIn,
  );
}
