import { eq } from "drizzle-orm";
import * as z from "zod/mini";
import { db } from "@/db/client";
import { only } from "@/db/rows";
import { responses, studies } from "@/db/schema";
import { sectionTitle } from "@/lib/engine/localised/labels";
import { sectionProgress } from "@/lib/engine/questions/progress";
import { recordEvent } from "@/lib/server/audit/record";
import { isSilentCopy } from "@/lib/server/mail/copies";
import { queueMails } from "@/lib/server/mail/queue";
import { mailServerUrl } from "@/lib/server/platform/environment";
import { throttle } from "@/lib/server/platform/throttle";
import { ExpertRefusal, type Submission } from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Translator } from "@/lib/shared/i18n/translator";
import { changeResponse, refuseIfClosed } from "./change-response";
import { entriesOf, sectionsFor, submissionOf } from "./queries";
import { newReceipt } from "./receipt";
import { findRespondent, type Respondent } from "./respondent";

const roundSchema = z.object({ round: z.string(), language: z.optional(z.string()) });

/** Submitting again returns the first receipt. */
export function submitResponse(
  respondent: Respondent,
  input: unknown,
  t: Translator = translatorFor(),
): Promise<Submission> {
  return changeResponse(
    respondent,
    roundSchema,
    input,
    async ({ tx, expert, round, response, actor }) => {
      const earlier = submissionOf(response);
      if (earlier) return earlier;
      refuseIfClosed(round);

      const { settings } = only(
        await tx
          .select({ settings: studies.settings })
          .from(studies)
          .where(eq(studies.id, expert.studyId)),
      );
      const entries = await entriesOf(tx, response);
      const unfinished = (await sectionsFor(tx, round, expert, entries, t.language)).filter(
        (section) => sectionProgress(section, (key) => entries.get(key), settings).state !== "done",
      );
      if (unfinished.length > 0) {
        const titles = unfinished
          .slice(0, 5)
          .map((section) => t("refusals.quoted", { title: sectionTitle(section, t) }))
          .join(", ");
        throw new ExpertRefusal(
          "incomplete",
          t(unfinished.length > 5 ? "refusals.unfinishedAndMore" : "refusals.unfinished", {
            titles,
          }),
        );
      }

      const submittedAt = new Date();
      const receipt = newReceipt();
      await tx
        .update(responses)
        .set({
          startedAt: response.startedAt ?? submittedAt,
          submittedAt,
          receipt,
          returned: null,
          onPaper: response.onPaper || actor.actorKind === "facilitator",
        })
        .where(eq(responses.id, response.id));
      await recordEvent(tx, actor, "response.submitted", {
        round: round.number,
        expert: expert.key,
        receipt,
      });
      const unasked = actor.actorKind === "facilitator" && (await isSilentCopy(tx, expert.studyId));
      if (expert.email && mailServerUrl() && !unasked)
        await queueMails(tx, round.id, [expert.id], "receipt", receipt);
      return { receipt, at: submittedAt.toISOString() };
    },
  );
}

/** Until it is submitted again, the response counts in no new result. */
export async function reopenResponse(
  respondent: Respondent,
  input: unknown,
): Promise<{ reopened: true }> {
  // Each new submission mails a receipt. It is the reopening that is limited, so that nobody is
  // ever kept from submitting.
  const holder = await findRespondent(db(), respondent);
  if (holder) await throttle("reopenings", ["reopening by one expert", holder.id]);
  return changeResponse(
    respondent,
    roundSchema,
    input,
    async ({ tx, expert, round, response, actor }) => {
      refuseIfClosed(round);
      if (response.submittedAt) {
        await tx
          .update(responses)
          .set({ submittedAt: null, receipt: null })
          .where(eq(responses.id, response.id));
        await recordEvent(tx, actor, "response.reopened", {
          round: round.number,
          expert: expert.key,
        });
      }
      return { reopened: true };
    },
  );
}
