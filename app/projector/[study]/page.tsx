import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Projector } from "@/components/facilitator/projector/projector";
import { requireStudy } from "@/lib/server/guard/guard";
import { projectorSnapshot } from "@/lib/server/workshops/queries";

export const metadata: Metadata = { title: "Projector" };

export default async function ProjectorPage({
  params,
}: {
  params: Promise<{ study: string }>;
}): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, title } = access.study;
  return <Projector study={id} title={title} initial={await projectorSnapshot(access)} />;
}
