import { db } from "@/db/client";
import type { Reword, TextUse } from "@/lib/methods/shared/reword";
import { shippedTranslation } from "@/lib/methods/shared/shipped-texts";
import { rewordModel, rewordSeeds } from "@/lib/methods/translate";
import { listAttachments } from "@/lib/server/attachments/queries";
import { proposalSettingsOf } from "@/lib/server/proposals/settings";
import { latestAskedRound } from "@/lib/server/rounds/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { translationsInto } from "@/lib/server/translations/stored";
import type { Language } from "@/lib/shared/i18n/languages";
import type { TextRow } from "@/lib/shared/translation-rows";

/** Each text that experts can read, once: those of the draft, and of the round that they see. */
async function textsOf(access: StudyAccess): Promise<Map<string, TextUse>> {
  const { study } = access;
  const [round, { guideWords }, attachments] = await Promise.all([
    latestAskedRound(db(), study.id),
    proposalSettingsOf(db(), study.id),
    listAttachments(access),
  ]);
  const uses = new Map<string, TextUse>();
  const note: Reword = (text, use) => {
    const first = uses.get(text) ?? use;
    // One translation serves every use, so it must suit the strictest.
    const isLong = first.isLong && use.isLong;
    const mayBeShipped = first.mayBeShipped && use.mayBeShipped;
    if (text.trim()) uses.set(text, { label: first.label, isLong, mayBeShipped });
    return text;
  };
  note(study.title, { label: "Title" });
  note(study.description, { label: "Purpose", isLong: true });
  rewordModel(study.model, note);
  rewordSeeds(study.weighting.seeds ?? [], note);
  if (round) {
    rewordModel(round.model, note);
    rewordSeeds(round.seeds, note);
  }
  for (const word of guideWords ?? []) note(word, { label: "Guide word" });
  for (const { caption } of attachments) note(caption, { label: "Caption" });
  return uses;
}

/** The facilitator's own texts come first, then templates', then translations no longer in use. */
export async function listTexts(access: StudyAccess, language: Language): Promise<TextRow[]> {
  const uses = await textsOf(access);
  const { entries } = await translationsInto(db(), access.study.id, language);
  const own = new Map(entries.map(({ original, text }) => [original, text]));
  const used = [...uses].map(([original, { label, isLong, mayBeShipped }]): TextRow => {
    const shipped = mayBeShipped ? shippedTranslation(original, language) : undefined;
    return { original, label, isLong, shipped, text: own.get(original) ?? "" };
  });
  const lapsed = entries
    .filter(({ original }) => !uses.has(original))
    .map((entry) => ({ ...entry, label: "No longer in the study", isLong: true, isLapsed: true }));
  return [
    ...used.filter(({ shipped }) => !shipped),
    ...used.filter(({ shipped }) => shipped),
    ...lapsed,
  ];
}
