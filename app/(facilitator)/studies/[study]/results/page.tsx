import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireStudy } from "@/lib/server/guard/guard";
import { readQuery, rowLimit, type StudyPageProps } from "../props";
import { latestResult } from "./latest";
import { ResultView } from "./result-view";
import { StandingAgreed } from "./standing-agreed";

export const metadata: Metadata = { title: "Results" };

export default async function ResultsPage({
  params,
  searchParams,
}: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { stored, prompt } = await latestResult(access);
  return (
    <>
      {prompt}
      {stored && (
        <ResultView
          access={access}
          stored={stored}
          query={await readQuery(searchParams)}
          maxRows={await rowLimit(searchParams)}
        />
      )}
      <StandingAgreed access={access} />
    </>
  );
}
