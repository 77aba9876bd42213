import type { ReactNode } from "react";
import type {
  FamilyScreens,
  ModelEditorScreenProps,
  ResultsProps,
  TrustProps,
} from "@/components/methods/shared/contract";
import { LeaveOneOut } from "@/components/methods/shared/trust/sensitivity";
import { WeightsCard } from "@/components/methods/shared/weights-card";
import { Card } from "@/components/ui/card";
import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { namedQueries } from "@/lib/engine/methods/network/wording";
import { lookUp } from "@/lib/engine/validation/fields";
import { Explorer } from "./explorer";
import { InfluenceList } from "./influence-list";
import { NetworkEditor } from "./network-editor";
import { Inputs, NodeControls, Queries } from "./network-results";
import { NetworkTrace } from "./network-trace";

function Editor({ study, model, revision, save }: ModelEditorScreenProps<NetworkModel>): ReactNode {
  return <NetworkEditor study={study} model={model} revision={revision} save={save} />;
}

async function Results({
  stored,
  maxRows,
  loadNextRound,
}: ResultsProps<NetworkModel>): Promise<ReactNode> {
  return (
    <>
      <Queries stored={stored} />
      <NodeControls stored={stored} />
      <Explorer
        key={stored.id}
        model={{ ...stored.model, given: undefined }}
        inputs={stored.result.inputs}
        next={await loadNextRound()}
      />
      <Inputs stored={stored} maxRows={maxRows} />
      {stored.experts.length > 0 && <WeightsCard stored={stored} />}
    </>
  );
}

function TrustFindings({ stored, analysis, next }: TrustProps<NetworkModel>): ReactNode {
  const queries = namedQueries(stored.model);
  if (queries.length === 0) return null;
  return (
    <>
      {queries.map(({ id, name }) => (
        <Card key={id} title={`What widens “${name}”`}>
          <InfluenceList influences={lookUp(analysis.influences, id) ?? []} next={next} />
        </Card>
      ))}
      <LeaveOneOut stored={stored} analysis={analysis} />
    </>
  );
}

export const networkScreens: FamilyScreens<NetworkModel> = {
  Editor,
  Results,
  Trace: NetworkTrace,
  TrustFindings,
  Worksheet: null,
  trustLinks: [],
  modelWeights: null,
  whatSettles: "result",
  keyFigure: null,
};
