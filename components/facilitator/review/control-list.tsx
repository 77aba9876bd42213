import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { TextLink } from "@/components/ui/text-link";
import type { ReRatedControl } from "@/lib/server/review/views";
import { count } from "@/lib/shared/text";

/** Shown only once somebody has rated a control. */
export function ControlList({
  base,
  controls,
}: {
  base: string;
  controls: ReRatedControl[];
}): ReactNode {
  if (controls.length === 0) return null;
  return (
    <Card
      title="Ratings with a control in place"
      hint="These are kept apart from today's ratings, and are in no other figure on this page."
    >
      <ul className="divide-y text-sm">
        {controls.map(({ id, name, experts }) => (
          <li key={id} className="flex flex-wrap justify-between gap-x-4 py-2.5">
            <TextLink href={`${base}/controls/${id}`}>{name}</TextLink>
            <span className="text-muted">Re-rated by {count(experts, "expert")}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}
