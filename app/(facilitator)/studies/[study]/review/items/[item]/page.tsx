import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ItemReview } from "@/components/review/item-review";
import { BackTo } from "@/components/studies/go-to";
import { agreementIn } from "@/lib/review/agreement";
import { loadReview } from "@/lib/review/queries";
import { requireStudy } from "@/lib/server/guard";
import type { StudyPageProps } from "../../../props";
import { releaseReasonAction } from "../../actions";

export const metadata: Metadata = { title: "Review an item" };

export default async function ItemReviewPage({ params }: StudyPageProps<{ item: string }>): Promise<ReactNode> {
  const { study, item } = await params;
  const review = await loadReview(await requireStudy(study));
  const agreement = agreementIn(review.study).find(({ section }) => section.item === item) ?? notFound();
  return (
    <>
      <BackTo href={`/studies/${study}/review`}>Back to the review</BackTo>
      <ItemReview review={review} agreement={agreement} release={releaseReasonAction} />
    </>
  );
}
