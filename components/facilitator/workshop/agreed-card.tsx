import type { ReactNode } from "react";
import { AgreedValues, type SetAgreedValue } from "@/components/facilitator/agreed/agreed-values";
import { ResultsUseChoice } from "@/components/facilitator/agreed/results-use-choice";
import { Card } from "@/components/ui/card";
import type { ResultsUse } from "@/lib/engine/agreed/agreed-value";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { ConsoleView } from "@/lib/shared/workshop-protocol";

export interface AgreedActions {
  set: SetAgreedValue;
  chooseUse: (use: ResultsUse) => Promise<Outcome>;
}

interface AgreedCardProps {
  view: ConsoleView;
  actions: AgreedActions;
}

/** Offered once the room has seen the votes. Calibration has a true value, so none is agreed. */
export function AgreedCard({ view, actions }: AgreedCardProps): ReactNode {
  const { ballot, round, agreed, resultsUse } = view;
  if (!ballot?.reveal || ballot.section.kind === "seed") return null;
  return (
    <Card title="Record an agreed value" hint="If the room settles on one. The votes are kept too.">
      <AgreedValues
        round={round}
        section={ballot.section}
        agreed={agreed}
        reveal={ballot.reveal}
        action={actions.set}
      />
      {agreed.length > 0 && <ResultsUseChoice value={resultsUse} action={actions.chooseUse} />}
    </Card>
  );
}
