import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SheetImporter } from "@/components/importing/sheet-importer";
import { requireStudy } from "@/lib/server/guard";
import type { StudyPageProps } from "../props";

export const metadata: Metadata = { title: "Import" };

export default async function ImportPage({ params }: StudyPageProps): Promise<ReactNode> {
  const { study } = await requireStudy((await params).study);
  return <SheetImporter study={study.id} />;
}
