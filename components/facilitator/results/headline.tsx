import { Fragment, type ReactNode } from "react";
import { screensOf } from "@/components/methods/registry";
import { LocalTime } from "@/components/ui/local-time";
import { TextLink } from "@/components/ui/text-link";
import { METHOD_NAMES } from "@/lib/engine/methods/methods";
import { conclusionOf } from "@/lib/methods/conclusion";
import { agreedSentences } from "@/lib/methods/shared/agreed";
import type { StoredResult } from "@/lib/methods/shared/stored-result";
import { provenance } from "@/lib/methods/shared/wording";
import { count } from "@/lib/shared/text";

interface HeadlineProps {
  stored: StoredResult;
  panelSize: number;
  /** The summary is null while the analysis is still running. */
  trust: { href: string; summary: string | null };
}

function describePanel({ result }: StoredResult, panelSize: number): string {
  const counted = Object.values(result.experts).filter(({ weight }) => weight > 0).length;
  if (counted === 0) return "known values alone";
  if (counted < panelSize) return `${counted} of ${count(panelSize, "expert")}`;
  return count(counted, "expert");
}

/** A result's conclusion, and where it comes from. */
export function Headline({ stored, panelSize, trust }: HeadlineProps): ReactNode {
  const [lead, detail] = conclusionOf(stored);
  return (
    <div className="space-y-2">
      <p className="lead" data-testid="conclusion">
        {lead}
      </p>
      <p className="max-w-4xl">{detail}</p>
      <p className="max-w-4xl">
        {trust.summary} <TextLink href={trust.href}>How far to trust this</TextLink>
        {screensOf(stored.model).trustLinks.map(({ anchor, label }) => (
          <Fragment key={anchor}>
            {" · "}
            <TextLink href={`${trust.href}#${anchor}`}>{label}</TextLink>
          </Fragment>
        ))}
      </p>
      <p className="hint">
        From {describePanel(stored, panelSize)} in round {stored.roundNumber}, synthesised by{" "}
        {METHOD_NAMES[stored.model.method]} on <LocalTime at={stored.createdAt.toISOString()} />.{" "}
        {[...agreedSentences(stored.result), ...provenance(stored)].join(" ")}
      </p>
    </div>
  );
}
