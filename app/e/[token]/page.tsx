import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ProposalsLink } from "@/components/expert/proposals/proposals-link";
import { OwnQuestionnaire } from "@/components/expert/workshop/own-questionnaire";
import { storageKeyOf } from "@/lib/client/outbox/storage";
import { pageLanguage } from "@/lib/server/platform/page-language";
import { proposingFor } from "@/lib/server/proposals/expert";
import { viewForExpert } from "@/lib/server/responses/queries";
import { translatorFor } from "@/lib/shared/i18n/catalogues";

export async function generateMetadata(): Promise<Metadata> {
  return { title: translatorFor(await pageLanguage())("questionnaire.pageTitle") };
}

export default async function ExpertPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const view = (await viewForExpert(token, await pageLanguage())) ?? notFound();
  const proposing = await proposingFor(token);
  if (proposing && !view.round) redirect(`/e/${token}/propose`);
  return (
    <OwnQuestionnaire
      view={view}
      banner={proposing && <ProposalsLink token={token} isOpen={proposing === "open"} />}
      channel={{ route: "/api/expert", token, storageKey: storageKeyOf(token) }}
    />
  );
}
