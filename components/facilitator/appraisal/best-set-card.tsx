"use client";

import { type ReactNode, useState } from "react";
import * as z from "zod/mini";
import { Card, Scroller } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { Figures } from "@/components/ui/figures";
import { Badge, ErrorNotice } from "@/components/ui/notice";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { Appraisal } from "@/lib/engine/controls/model";
import {
  bestSetFor,
  bestSetText,
  GOOD_SET_LABEL,
  SETS_IN_WORDS,
  type Spending,
} from "@/lib/methods/shared/appraisal/best-set";
import { plotNote, spendPlot } from "@/lib/methods/shared/appraisal/spend-plot";
import { setRows } from "@/lib/methods/shared/appraisal/text-tables";
import { money } from "@/lib/methods/shared/appraisal/units";
import { typedBudget } from "./appraisal-fields";
import type { SaveAppraisal } from "./appraisal-form";
import { SpendPlot } from "./spend-plot";
import { useSavedBudget } from "./use-saved-budget";

interface BestSetProps {
  spending: Spending;
  /** The study's, as it is now. */
  appraisal: Appraisal | null;
  save: SaveAppraisal;
}

/** A round amount that gives the slider between 100 and 1,000 stops. */
function stepFor(maxSpend: number): number {
  return 10 ** (Math.floor(Math.log10(maxSpend)) - 2);
}

export function BestSetCard({ spending, appraisal, save }: BestSetProps): ReactNode {
  const { currency } = spending.units;
  const plot = spendPlot(spending);
  const saved = useSavedBudget(appraisal, save);
  const isReady = useHydrated();
  const [typed, setTyped] = useState<string>();
  const budget = saved.budget ?? plot.maxSpend;
  const [lead, ...rest] = bestSetText(spending, budget);
  const [headings = [], ...rows] = setRows(spending);
  const reading = typed ? z.safeParse(typedBudget, typed) : undefined;

  const type = (text: string): void => {
    setTyped(text);
    const { data } = z.safeParse(typedBudget, text);
    if (data !== undefined) saved.choose(data);
  };
  const slide = (amount: number): void => {
    setTyped(undefined);
    saved.choose(amount);
  };

  if (rows.length === 0) return <Card title="The best set for a budget" hint={lead} />;
  return (
    <Card
      title="The best set for a budget"
      actions={!bestSetFor(spending, budget).exact && <Badge tone="warn">{GOOD_SET_LABEL}</Badge>}
    >
      {/* Its height is held, so that the slider does not move under the pointer. */}
      <div role="status" className="min-h-44 max-w-4xl space-y-1 sm:min-h-24">
        <p className="font-semibold text-lg">{lead}</p>
        <p className="text-sm">{rest.join(" ")}</p>
      </div>
      <div>
        <SpendPlot plot={plot} budget={budget} />
        <div className="pr-2 pl-12">
          <input
            type="range"
            aria-label="Budget slider"
            aria-valuetext={money(budget, currency)}
            min={0}
            max={plot.maxSpend}
            step={stepFor(plot.maxSpend)}
            value={Math.min(budget, plot.maxSpend)}
            disabled={!isReady}
            onChange={({ target }) => slide(target.valueAsNumber)}
            className="h-11 w-full accent-accent"
          />
        </div>
      </div>
      <div className="flex flex-wrap items-start gap-x-3">
        <Field
          label={currency ? `Budget, in ${currency}` : "Budget"}
          error={reading?.error?.issues[0]?.message}
          className="w-48"
        >
          {(control) => (
            <input
              {...control}
              inputMode="decimal"
              autoComplete="off"
              disabled={!isReady}
              value={typed ?? String(budget)}
              onChange={({ target }) => type(target.value)}
              onBlur={() => setTyped(reading?.error ? typed : undefined)}
            />
          )}
        </Field>
        <p role="status" className="pt-9 text-muted text-sm">
          {saved.status}
        </p>
      </div>
      <ErrorNotice message={saved.error} />
      <Disclosure label="Show the sets">
        <p className="hint max-w-4xl">
          {SETS_IN_WORDS} {plotNote(spending)}
        </p>
        <Scroller label="Sets by cost">
          <Figures headings={headings} rows={rows} />
        </Scroller>
      </Disclosure>
    </Card>
  );
}
