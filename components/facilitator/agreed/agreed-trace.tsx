import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { AgreedRow } from "@/lib/methods/shared/agreed";

/** The values agreed for one part, with their reasons. */
export function AgreedTrace({ rows, used }: { rows: AgreedRow[]; used: boolean }): ReactNode {
  if (rows.length === 0) return null;
  const hint = used
    ? "These stand for the panel in this result, in place of the votes."
    : "This result uses the votes, and not these.";
  return (
    <Card title="Agreed values" hint={hint}>
      <ul className="space-y-2 break-words text-sm">
        {rows.map(({ question, label, value, reason, dissent }) => (
          <li key={question}>
            {label}: <strong>{value}</strong>
            <span className="block whitespace-pre-line text-muted">{reason}</span>
            {dissent && (
              <span className="block whitespace-pre-line text-muted">Dissent: {dissent}</span>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
