import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { requireStudy } from "@/lib/server/guard/guard";
import type { StudyPageProps } from "../props";
import { latestResult } from "../results/latest";

export const metadata: Metadata = { title: "Controls" };

export default async function ControlsPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { stored, prompt } = await latestResult(access);
  const { controls = [] } = access.study.model;
  return (
    <>
      {stored && prompt}
      <Card title="Controls">
        <ul>
          {controls.map(({ id, name }) => (
            <li key={id}>{name}</li>
          ))}
        </ul>
      </Card>
    </>
  );
}
