import type { ReactNode } from "react";
import { AgreedCard } from "@/components/facilitator/agreed/agreed-card";
import { modelFor } from "@/lib/server/results/synthesised-model";
import { countedAgreed } from "@/lib/server/rounds/agreed";
import { currentRound } from "@/lib/server/rounds/queries";
import { allSections } from "@/lib/server/rounds/sections";
import type { StudyAccess } from "@/lib/server/studies/access";
import { chooseResultsUseAction, setAgreedValueAction } from "../agreed-actions";

/** Nothing, for a study with no agreed value. */
export async function StandingAgreed({ access }: { access: StudyAccess }): Promise<ReactNode> {
  const { study } = access;
  const round = await currentRound(access);
  if (!round?.agreed.length) return null;
  const agreed = countedAgreed(round, modelFor(study, round));
  if (agreed.length === 0) return null;
  const keys = new Set(agreed.map(({ question }) => question));
  return (
    <AgreedCard
      round={round.id}
      sections={allSections(round).filter(({ questions }) =>
        questions.some(({ key }) => keys.has(key)),
      )}
      agreed={agreed}
      resultsUse={study.resultsUse}
      setValue={setAgreedValueAction.bind(null, study.id)}
      choose={chooseResultsUseAction.bind(null, study.id)}
    />
  );
}
