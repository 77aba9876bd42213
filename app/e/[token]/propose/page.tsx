import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Proposing } from "@/components/expert/proposals/proposing";
import { pageLanguage } from "@/lib/server/platform/page-language";
import { viewProposing } from "@/lib/server/proposals/expert";
import { translatorFor } from "@/lib/shared/i18n/catalogues";

export async function generateMetadata(): Promise<Metadata> {
  return { title: translatorFor(await pageLanguage())("proposals.title") };
}

export default async function ProposePage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  return (
    <Proposing
      view={(await viewProposing(token, await pageLanguage())) ?? notFound()}
      token={token}
    />
  );
}
