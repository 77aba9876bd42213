import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { originText } from "@/lib/methods/origins";
import type { Origin } from "@/lib/methods/shared/stored-result";
import { KIND_NAMES } from "@/lib/shared/additions";

interface OriginCardProps {
  origins?: Origin[];
  item: string;
  controls: readonly { id: string }[];
}

/** Nothing is shown where the facilitator listed the item and its controls. */
export function OriginCard({ origins = [], item, controls }: OriginCardProps): ReactNode {
  const lines = origins
    .filter(({ kind, target }) =>
      kind === "control" ? controls.some(({ id }) => id === target) : target === item,
    )
    .map((origin) => `${KIND_NAMES[origin.kind]} “${origin.name}”: ${originText(origin)}.`);
  if (lines.length === 0) return null;
  return (
    <Card title="Where it came from">
      <ul className="space-y-1 text-sm">
        {[...new Set(lines)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Card>
  );
}
