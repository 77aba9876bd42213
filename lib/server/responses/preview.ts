import { db } from "@/db/client";
import { controlSectionsIn, questionnaireIn } from "@/lib/engine/methods/methods";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import { rewordModel, rewordSeeds } from "@/lib/methods/translate";
import { listAttachments } from "@/lib/server/attachments/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { translateFor } from "@/lib/server/translations/stored";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Language } from "@/lib/shared/i18n/languages";
import { presentAnswers } from "./present-answers";

/** What an expert would see if a round opened now: on the draft model, or on the given controls. */
export async function previewView(
  access: StudyAccess,
  controls: readonly string[] = [],
  language?: Language,
): Promise<ExpertView> {
  const { study, account } = access;
  const t = translatorFor(language);
  const translate = await translateFor(db(), study.id, language);
  const model = rewordModel(study.model, translate);
  const attachments = await listAttachments(access);
  const sections =
    controls.length > 0
      ? controlSectionsIn(t, overlayControls(model)).filter(
          ({ supposing }) => supposing && controls.includes(supposing.id),
        )
      : questionnaireIn(t, model, rewordSeeds(study.weighting.seeds ?? [], translate));
  return {
    title: translate(study.title),
    description: translate(study.description),
    expertName: "Expert 1",
    facilitator: { name: account.name, email: account.email },
    settings: study.settings,
    offeredForms: study.offeredForms ?? undefined,
    sections,
    present: presentAnswers(sections, {}),
    feedback: {},
    attachments: attachments.map((file) => ({ ...file, caption: translate(file.caption) })),
    returned: null,
    round: { id: "preview", number: 1, open: true, deadline: null },
    submission: null,
    entries: {},
  };
}
