import { db } from "@/db/client";
import { expertLink } from "@/lib/server/panel/link";
import { panelOf } from "@/lib/server/panel/queries";
import type { StudyAccess } from "@/lib/server/studies/access";
import { titlesOf } from "@/lib/server/translations/titles";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { languageOfExpert } from "@/lib/shared/i18n/languages";
import { BUILT_IN_GUIDE_WORDS } from "@/lib/shared/proposal-protocol";
import { type ProposalSettings, proposalSettingsOf } from "./settings";

export interface ProposingSetup extends ProposalSettings {
  builtInGuideWords: string[];
  panelSize: number;
  /** Empty for a viewer, since whoever has a link can answer. */
  invitations: { name: string; link: string; mailto: string }[];
}

export async function viewProposingSetup({ study, role }: StudyAccess): Promise<ProposingSetup> {
  const panel = await panelOf(db(), study.id);
  const titles = await titlesOf(study);
  const invitations = (role === "viewer" ? [] : panel).map((expert) => {
    const t = translatorFor(languageOfExpert(expert));
    const values = { name: expert.name, title: titles[t.language], link: expertLink(expert) };
    const recipient = encodeURIComponent(expert.email ?? "").replace("%40", "@");
    const subject = encodeURIComponent(t("proposals.mailSubject", values));
    const body = encodeURIComponent(t("proposals.mailText", values).replaceAll("\n", "\r\n"));
    const mailto = `mailto:${recipient}?subject=${subject}&body=${body}`;
    return { name: expert.name, link: values.link, mailto };
  });
  return {
    ...(await proposalSettingsOf(db(), study.id)),
    builtInGuideWords: BUILT_IN_GUIDE_WORDS.map((word) => translatorFor()(`proposals.${word}`)),
    panelSize: panel.length,
    invitations,
  };
}
