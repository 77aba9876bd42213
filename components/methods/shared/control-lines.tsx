import type { ReactNode } from "react";
import { changesText } from "@/lib/methods/shared/appraisal/effects";
import type { ControlOnPart } from "@/lib/methods/shared/appraisal/view";

const MAX_LINES = 4;

/** Under an item in a result: what each of its controls would do. */
export function ControlLines({ controls = [] }: { controls?: ControlOnPart[] }): ReactNode {
  if (controls.length === 0) return null;
  const hidden = controls.length - MAX_LINES;
  return (
    <div className="mt-1 space-y-0.5 border-accent border-l-2 pl-2 text-left font-normal text-xs">
      {controls.slice(0, MAX_LINES).map(({ control, effect }) => (
        <p key={control.id}>
          <span className="text-muted">With “{control.name}”:</span> {changesText(effect.changes)}
          {effect.changes.length > 0 && "."}{" "}
          <span className="text-warn">{effect.cautions.map((line) => `${line}.`).join(" ")}</span>
        </p>
      ))}
      {hidden > 0 && <p className="text-muted">And {hidden} more, on the Controls page.</p>}
    </div>
  );
}
