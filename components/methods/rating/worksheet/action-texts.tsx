import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { lookUp } from "@/lib/engine/validation/fields";
import {
  type Conversion,
  textsToControls,
} from "@/lib/methods/rating/sheets/worksheet/texts-to-controls";
import type { Change } from "@/lib/methods/rating/worksheet/cell-edits";
import type { Content } from "@/lib/methods/rating/worksheet/cells";
import { hasActionTexts } from "@/lib/methods/rating/worksheet/controls/fields";
import { count } from "@/lib/shared/text";

const MAX_LISTED = 10;

function Remarks({ remarks }: { remarks: string[] }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <ul className="mt-1 list-disc pl-5">
      {[...new Set(remarks)].slice(0, MAX_LISTED).map((remark) => (
        <li key={remark}>{remark}</li>
      ))}
      {remarks.length > MAX_LISTED && <li>And {remarks.length - MAX_LISTED} more.</li>}
    </ul>
  );
}

/** Offers to turn a study's columns of actions into controls, and says how that went. */
export function ActionTexts({
  content,
  apply,
}: {
  content: Content;
  apply: (change: Change) => void;
}): ReactNode {
  const { model, teamScores } = content;
  const [conversion, setConversion] = useState<Conversion>();
  const isLatest = conversion?.model === model;
  if (!hasActionTexts(model)) {
    if (!isLatest) return null;
    return (
      <Notice tone="plain">
        Made {count(conversion.count, "control")}. Undo brings the texts back.
        <Remarks remarks={conversion.notes} />
      </Notice>
    );
  }

  const convert = (): void => {
    const next = textsToControls(model, (question) => lookUp(teamScores ?? {}, question));
    setConversion(next);
    apply({ model: next.model, scores: {} });
  };
  const remarks = isLatest ? [...conversion.problems, ...conversion.notes] : [];
  return (
    <Notice tone={remarks.length > 0 ? "warn" : "plain"}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="flex-[1_1_16rem]">
          {remarks.length > 0
            ? "Nothing has changed. Mend these cells, and try again."
            : "This sheet's actions are plain text. As controls, they get a status and a before and after."}
        </p>
        <Button onClick={convert}>Turn them into controls</Button>
      </div>
      <Remarks remarks={remarks} />
    </Notice>
  );
}
