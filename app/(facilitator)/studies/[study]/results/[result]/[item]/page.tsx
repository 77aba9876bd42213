import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ItemDetail } from "@/components/results/item-detail";
import { itemRows } from "@/lib/results/item-rows";
import { findResult, studyOf } from "@/lib/results/queries";
import { requireStudy } from "@/lib/server/guard";
import type { StudyPageProps } from "../../../props";

export const metadata: Metadata = { title: "Item result" };

export default async function ItemResultPage({
  params,
}: StudyPageProps<{ result: string; item: string }>): Promise<ReactNode> {
  const { study, result, item } = await params;
  const access = await requireStudy(study);
  const stored = (await findResult(access, result)) ?? notFound();
  const row =
    itemRows(stored).find((candidate) => candidate.item.id === item && candidate.children.length === 0) ?? notFound();
  return (
    <>
      <Link href={`/studies/${study}/results`} className="link inline-block text-sm">
        Back to the ranking
      </Link>
      <ItemDetail stored={stored} study={await studyOf(stored)} row={row} />
    </>
  );
}
