import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import type { AgreedEntry, ResultsUse } from "@/lib/engine/agreed/agreed-value";
import { type Section, sectionTitle } from "@/lib/engine/questions/questionnaire";
import type { Outcome } from "@/lib/server/platform/refusal";
import { count } from "@/lib/shared/text";
import { AgreedValues, type SetAgreedValue } from "./agreed-values";
import { ResultsUseChoice } from "./results-use-choice";

interface AgreedCardProps {
  round: string;
  /** Those that have an agreed value. */
  sections: Section[];
  agreed: AgreedEntry[];
  resultsUse: ResultsUse;
  setValue: SetAgreedValue;
  choose: (use: ResultsUse) => Promise<Outcome>;
}

/** The agreed values that stand now, to change after a workshop, and whether results use them. */
export function AgreedCard(props: AgreedCardProps): ReactNode {
  const { round, sections, agreed, resultsUse, setValue, choose } = props;
  return (
    <Card title="Agreed values" hint="Each stands until its question changes or is asked again.">
      <ResultsUseChoice value={resultsUse} action={choose} />
      <Disclosure label={`Show the ${count(agreed.length, "agreed value")}`}>
        {sections.map((section) => (
          <div key={section.key}>
            <h3 className="font-semibold text-sm">{sectionTitle(section)}</h3>
            <AgreedValues
              round={round}
              section={section}
              agreed={agreed.filter(({ question }) =>
                section.questions.some(({ key }) => key === question),
              )}
              action={setValue}
            />
          </div>
        ))}
      </Disclosure>
    </Card>
  );
}
