import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type {
  FamilyScreens,
  ModelEditorScreenProps,
  ResultsProps,
  TraceProps,
  TrustProps,
} from "@/components/methods/shared/contract";
import { RankingFindings } from "@/components/methods/shared/trust/ranking-findings";
import { WeightsCard } from "@/components/methods/shared/weights-card";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import { chanceText } from "@/lib/engine/notation/frequency";
import { lookUp } from "@/lib/engine/validation/fields";
import { TreeEditor } from "./tree-editor";
import { TreeResults } from "./tree-results";
import { TreeTrace } from "./tree-trace";

function Editor({ study, model, revision, save }: ModelEditorScreenProps<TreeModel>): ReactNode {
  return <TreeEditor study={study} model={model} revision={revision} save={save} />;
}

function Results({ stored, verdicts, maxRows }: ResultsProps<TreeModel>): ReactNode {
  return (
    <>
      <TreeResults stored={stored} verdicts={verdicts} maxRows={maxRows} />
      {stored.experts.length > 0 && <WeightsCard stored={stored} />}
    </>
  );
}

function Trace({ stored, study, item, decisionCard }: TraceProps<TreeModel>): ReactNode {
  const { events, gates } = stored.model;
  if (![...events, ...gates].some(({ id }) => id === item)) notFound();
  return (
    <>
      <TreeTrace stored={stored} study={study} id={item} />
      {decisionCard}
    </>
  );
}

function TrustFindings(props: TrustProps<TreeModel>): ReactNode {
  // A tree solved from known values alone has no panel to doubt.
  return props.stored.experts.length > 0 && <RankingFindings {...props} />;
}

export const faultTreeScreens: FamilyScreens<TreeModel> = {
  Editor,
  Results,
  Trace,
  TrustFindings,
  Worksheet: null,
  trustLinks: [],
  modelWeights: null,
  whatSettles: "result",
  keyFigure: {
    name: "top's probability",
    tolerance: 0.1,
    valueIn: ({ model, result }) => lookUp(result.gates, model.top)?.point,
    format: chanceText,
  },
};
