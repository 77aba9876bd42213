import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Downloads } from "@/components/results/exports";
import { DecisionCard } from "@/components/results/verdict-forms";
import { BackTo } from "@/components/studies/go-to";
import { ItemTrace } from "@/components/trace/item-trace";
import { Card } from "@/components/ui/card";
import { lookUp } from "@/lib/engine/validation/fields";
import { itemRows } from "@/lib/results/item-rows";
import { findResult, listResults, studyOf } from "@/lib/results/queries";
import { verdictsOf } from "@/lib/results/verdicts";
import { requireStudy } from "@/lib/server/guard";
import { oneParameter, type StudyPageProps } from "../../../props";
import { recordDecisionAction } from "../../actions";

export const metadata: Metadata = { title: "How the index arose" };

export default async function TracePage({
  params,
  searchParams,
}: StudyPageProps<{ result: string; item: string }>): Promise<ReactNode> {
  const { study, result, item } = await params;
  const access = await requireStudy(study);
  const stored = (await findResult(access, result)) ?? notFound();
  const rows = itemRows(stored);
  const row = rows.find((candidate) => candidate.item.id === item) ?? notFound();
  const [file, verdicts, [latest]] = await Promise.all([studyOf(stored), verdictsOf(access), listResults(access)]);
  const { link } = stored;
  const [expert, across, up] = await Promise.all(
    ["expert", "across", "up"].map((name) => oneParameter(searchParams, name)),
  );
  const charts = {
    ...(stored.model.method === "mamdani"
      ? { [`centroid.${item}`]: "Clipped grades and centroid" }
      : { [`experts.${item}`]: "Each expert's estimate" }),
    ...Object.fromEntries(
      stored.model.parameters.map(({ id, name }) => [`answers.${item}.${id}`, `Answers on ${name}`]),
    ),
  };
  return (
    <>
      <BackTo href={latest?.id === result ? `/studies/${study}/results` : link}>Back to the ranking</BackTo>
      <ItemTrace
        stored={stored}
        study={file}
        rows={rows}
        row={row}
        view={{ expert, across, up }}
        thresholds={verdicts.thresholds}
        link={link}
      />
      {row.children.length === 0 && (
        <Card title="Export">
          <Downloads base={`/api/results/${result}`} charts={charts} />
        </Card>
      )}
      <DecisionCard
        key={item}
        text={lookUp(verdicts.decisions, item) ?? ""}
        save={recordDecisionAction.bind(null, study, item)}
      />
    </>
  );
}
