import type { ReactNode } from "react";
import { Card, Scroller } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Figures } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { costRows } from "@/lib/methods/shared/appraisal/text-tables";
import { grossAndNetText, NO_EXCUSE } from "@/lib/methods/shared/appraisal/verdict";
import { type AppraisalView, verdictsSummary } from "@/lib/methods/shared/appraisal/view";
import { AppraisalDialog, type AppraisalFormProps } from "./appraisal-form";
import { BestSetCard } from "./best-set-card";

function Findings({ view }: { view: AppraisalView }): ReactNode {
  const summary = verdictsSummary(view);
  const [headings = [], ...rows] = costRows(view);
  return (
    <>
      <div className="max-w-4xl space-y-1">
        {summary && <p className="font-semibold text-lg">{summary}</p>}
        <p className="text-sm">
          {view.riskInWords} {view.terms} {view.howToGetUnit}
        </p>
      </div>
      <Notice>
        <p>{NO_EXCUSE}</p>
      </Notice>
      {rows.length > 0 && (
        <Disclosure label="Show the costs side by side">
          {view.basis.hasUnit && <p className="hint">{grossAndNetText(view.units)}</p>}
          <Scroller label="Costs against the risk averted">
            <Figures headings={headings} rows={rows} />
          </Scroller>
        </Disclosure>
      )}
    </>
  );
}

interface AppraisalSectionProps extends AppraisalFormProps {
  /** Of the latest result, if that has controls. */
  view: AppraisalView | undefined;
}

/** For a study in which somebody has entered a cost. */
export function AppraisalSection({ view, ...form }: AppraisalSectionProps): ReactNode {
  return (
    <>
      <Card title="Is it worth it?" actions={<AppraisalDialog {...form} />}>
        {view?.isCosted ? (
          <Findings view={view} />
        ) : (
          <p className="hint">Update the result to weigh these costs against the risk averted.</p>
        )}
      </Card>
      {view?.spending && (
        <BestSetCard spending={view.spending} appraisal={form.appraisal} save={form.save} />
      )}
    </>
  );
}
