import type { ReactNode } from "react";
import { ReasonField } from "@/components/expert/questions/shared/answer-footer";
import { setAnswer, useAnswer, useOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { Badge } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { at } from "@/lib/engine/core/vector";
import { comparisonInWords } from "@/lib/engine/localised/words";
import type { ComparisonSection } from "@/lib/engine/questions/questionnaire";
import { ratioText } from "@/lib/shared/text";
import type { Coaching } from "./use-coaching";

interface CoachProps {
  section: ComparisonSection;
  coaching: Coaching;
}

function jumpTo(id: string): void {
  const target = document.getElementById(id);
  target?.scrollIntoView({ block: "start" });
  (target?.querySelector<HTMLElement>("input:checked") ?? target)?.focus({ preventScroll: true });
}

/**
 * Stays at the foot of the screen while comparing. The advice itself is below the pairs, where it
 * moves nothing.
 */
export function ConsistencyBar({
  section,
  coaching: { ratio, partial, conflict },
}: CoachProps): ReactNode {
  const t = useTranslator();
  const { consistencyThreshold } = useOutbox().view.settings;
  if (section.entries.length < 3) return null;
  return (
    <div className="sticky bottom-[calc(0.5rem+var(--foot-height,0px))] flex min-h-14 items-center gap-2 rounded-xl border bg-surface py-1 pr-1.5 pl-4 text-sm shadow-lg">
      <div
        role="status"
        aria-label={t("comparison.consistency")}
        className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2"
      >
        {ratio === null ? (
          <span className="text-muted">{t("comparison.willShow")}</span>
        ) : (
          <>
            <Badge tone={conflict ? "warn" : "good"}>
              {conflict ? t("comparison.conflict") : t("comparison.fit")}
            </Badge>
            <span className="text-muted text-xs">
              {t(partial ? "comparison.partialRatio" : "comparison.ratio", {
                ratio: t.number(ratioText(ratio)),
                limit: t.number(consistencyThreshold),
              })}
            </span>
          </>
        )}
      </div>
      {conflict && <Button onClick={() => jumpTo("coach")}>{t("comparison.seeWhy")}</Button>}
    </div>
  );
}

export function Coach({
  section,
  coaching: { conflict, explanation, suggestions },
}: CoachProps): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { entry, onChange } = useAnswer(section.key).binding;
  const mayExplain = outbox.view.settings.inconsistency === "explain";
  const reason = (
    <ReasonField
      label={t("comparison.keepAndExplain")}
      value={entry?.rationale ?? ""}
      onChange={(rationale) => onChange({ answer: null, rationale }, null)}
    />
  );
  if (!conflict) return null;

  return (
    <section
      id="coach"
      tabIndex={-1}
      aria-labelledby="coach-title"
      className="card space-y-4 border-warn"
    >
      <h2 id="coach-title" className="heading">
        {t("comparison.coachTitle")}
      </h2>
      <p>{explanation ?? t("comparison.implied")}</p>
      {suggestions.length > 0 && <p className="hint">{t("comparison.anyOneHelps")}</p>}
      <ul className="space-y-2">
        {suggestions.map(({ key, row, column, ratio, fittingRatio, consistencyRatio }) => {
          const first = at(section.entries, row).name;
          const second = at(section.entries, column).name;
          return (
            <li key={key} className="space-y-2 rounded-lg bg-sunken p-3 text-sm">
              <p className="font-semibold">{t("notation.pair", { first, second })}</p>
              <p>
                {t("comparison.youSaid", { words: comparisonInWords(first, second, ratio, t) })}
              </p>
              <p>
                {t.rich("comparison.bestFit", {
                  words: comparisonInWords(first, second, fittingRatio, t),
                  ratio: t.number(ratioText(consistencyRatio)),
                })}
              </p>
              <div className="flex flex-wrap gap-2">
                <Button
                  onClick={() =>
                    outbox.change((store) =>
                      setAnswer(store, key, { form: "ratio", ratio: fittingRatio }),
                    )
                  }
                >
                  {t("comparison.useThis")}
                </Button>
                <Button look="quiet" onClick={() => jumpTo(key)}>
                  {t("comparison.goToPair")}
                </Button>
              </div>
            </li>
          );
        })}
      </ul>
      {conflict === "circle" && <p>{t("comparison.withinLimit")}</p>}
      {conflict === "ratio" &&
        (mayExplain ? reason : <p className="font-medium">{t("comparison.mustMend")}</p>)}
    </section>
  );
}
