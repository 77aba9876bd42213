import type { ReactNode } from "react";
import { AutoRefresh } from "@/components/panel/auto-refresh";
import { Exports } from "@/components/results/exports";
import { Headline } from "@/components/results/headline";
import { Ranking } from "@/components/results/ranking";
import { RollUp } from "@/components/results/roll-up";
import { RuleFindings } from "@/components/results/rule-findings";
import { ThresholdsDialog } from "@/components/results/verdict-forms";
import { Weights } from "@/components/results/weights";
import { analysisOf } from "@/lib/analysis/queue";
import { usesRules } from "@/lib/engine/methods/rating/model";
import { itemRows, ranking } from "@/lib/results/item-rows";
import { type StoredResult, submissionCount } from "@/lib/results/queries";
import { verdictsOf } from "@/lib/results/verdicts";
import type { StudyAccess } from "@/lib/studies/access";
import { setThresholdsAction } from "./actions";

interface ResultViewProps {
  access: StudyAccess;
  stored: StoredResult;
  most: number;
}

export async function ResultView({ access, stored, most }: ResultViewProps): Promise<ReactNode> {
  const base = `/studies/${access.study.id}`;
  const [verdicts, { state, analysis }, { panel }] = await Promise.all([
    verdictsOf(access),
    analysisOf(stored),
    submissionCount(access, null),
  ]);
  const { outcome } = stored.model;
  const rows = itemRows(stored);
  const ranked = ranking(rows);
  const listing = { most, itemLink: stored.link };
  return (
    <>
      {(state === "queued" || state === "running") && <AutoRefresh seconds={2} />}
      <Headline
        stored={stored}
        ranked={ranked}
        panelSize={panel}
        trust={{ href: `${base}/trust?result=${stored.id}`, summary: analysis?.summary }}
      />
      <Ranking
        outcome={outcome}
        rows={ranked}
        verdicts={verdicts}
        {...listing}
        actions={
          <ThresholdsDialog
            thresholds={verdicts.thresholds}
            outcome={outcome}
            save={setThresholdsAction.bind(null, access.study.id)}
          />
        }
      />
      {rows.length > ranked.length && <RollUp outcome={outcome} rows={rows} {...listing} />}
      <RuleFindings stored={stored} editor={`${base}/model#rules`} />
      <Weights stored={stored} />
      <Exports
        result={stored.id}
        sha256={stored.sha256}
        parameters={stored.model.parameters}
        hasRules={usesRules(stored.model)}
      />
    </>
  );
}
