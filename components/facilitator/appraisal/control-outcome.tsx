import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Badge, type Tone } from "@/components/ui/notice";
import {
  basisText,
  changesText,
  changeText,
  hasFewerRaters,
  LIKE_WITH_LIKE,
  type PartEffect,
} from "@/lib/methods/shared/appraisal/effects";
import type { Verdict } from "@/lib/methods/shared/appraisal/verdict";
import type { ControlView } from "@/lib/methods/shared/appraisal/view";
import { count } from "@/lib/shared/text";

const PARTS_AT_FIRST = 3;

export type TrialsState = "pending" | "failed" | "done";

const NO_TRIALS: Record<TrialsState, string | undefined> = {
  pending: "The panel is being resampled, to see how firm this verdict is.",
  failed: "The panel could not be resampled. Try again on the Trust page.",
  done: undefined,
};

function toneOf({ isWorthIt }: Verdict): Tone {
  if (isWorthIt === null) return "plain";
  return isWorthIt ? "good" : "warn";
}

function PartLine({ part }: { part: PartEffect }): ReactNode {
  return (
    <p>
      <span className="text-muted">{part.name}:</span> {changesText(part.changes)}
      {part.changes.length > 0 && "."}{" "}
      <span className="text-warn">{part.cautions.map((line) => `${line}.`).join(" ")}</span>
    </p>
  );
}

function Details({ view }: { view: ControlView }): ReactNode {
  const { parts, ratio, turning, verdict } = view;
  return (
    <div className="space-y-2">
      {verdict && ratio && <p>{ratio}</p>}
      {turning && <p>{turning}</p>}
      <dl className="space-y-2">
        {parts.map(({ id, name, changes, basis }) => (
          <div key={id}>
            <dt className="font-medium">
              {name} <span className="font-normal text-muted">· {basisText(basis)}</span>
            </dt>
            <dd>{changes.map(changeText).join(", ")}</dd>
          </div>
        ))}
      </dl>
      {parts.some(({ basis }) => hasFewerRaters(basis)) && (
        <p className="text-muted">{LIKE_WITH_LIKE}</p>
      )}
    </div>
  );
}

interface ControlOutcomeProps {
  view: ControlView;
  /** Of the analysis, which resamples the panel in the background. */
  trials: TrialsState;
}

/** A control's before and after, and whether it is worth its cost. */
export function ControlOutcome({ view, trials }: ControlOutcomeProps): ReactNode {
  const { control, effect, figures, parts, verdict, ratio, survival, isCompared } = view;
  if (!isCompared) return <p className="text-muted text-sm">{effect}</p>;
  // A caution is never among the parts that are cut off while a plain one is shown.
  const shown = parts
    .toSorted((one, other) => other.cautions.length - one.cautions.length)
    .slice(0, PARTS_AT_FIRST);
  const isJudged = typeof verdict?.isWorthIt === "boolean";
  return (
    <div className="space-y-1 text-sm">
      <p className={figures.reduction < 0 ? "font-medium text-bad" : undefined}>{effect}</p>
      {shown.map((part) => (
        <PartLine key={part.id} part={part} />
      ))}
      {parts.length > shown.length && (
        <p className="text-muted">And {count(parts.length - shown.length, "more item")}.</p>
      )}
      {verdict ? (
        <p>
          <Badge tone={toneOf(verdict)}>{verdict.label}</Badge>{" "}
          <b className="font-medium">{verdict.text}</b>{" "}
          {isJudged && <span className="text-muted">{survival ?? NO_TRIALS[trials]}</span>}
        </p>
      ) : (
        ratio && <p>{ratio}</p>
      )}
      <Disclosure
        label={
          <span>
            Show the figures<span className="sr-only"> of {control.name}</span>
          </span>
        }
      >
        <Details view={view} />
      </Disclosure>
    </div>
  );
}
