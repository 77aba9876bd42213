import type { ReactNode } from "react";
import { TextLink } from "@/components/ui/text-link";

/** The way in, for a study that has no Proposals tab. */
export function ProposalsHint({ study }: { study: string }): ReactNode {
  return (
    <p className="hint print:hidden">
      Not sure that the list is complete?{" "}
      <TextLink href={`/studies/${study}/proposals`}>Let the panel propose hazards</TextLink>.
    </p>
  );
}
