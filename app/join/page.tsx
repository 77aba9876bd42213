import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Join } from "@/components/expert/join/join";
import { pageLanguage } from "@/lib/server/platform/page-language";
import { translatorFor } from "@/lib/shared/i18n/catalogues";

export async function generateMetadata(): Promise<Metadata> {
  return { title: translatorFor(await pageLanguage())("join.title") };
}

export default function JoinPage(): ReactNode {
  return <Join />;
}
