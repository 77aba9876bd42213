import type { AgreedFindings } from "../../agreed/agreed-value";
import type { ControlFindings } from "../../controls/result";
import { byId } from "../../core/vector";
import { ENGINE_VERSION } from "../../core/version";
import type { Settings } from "../../pairwise/settings";
import type { Exclusion, PanelRecords } from "../../panel/records";
import { type ExpertWeight, weighExperts } from "../../panel/weigh-experts";
import type { Scheme } from "../../panel/weighting";

export interface Warning {
  code:
    | "no-comparisons"
    | "unconnected-comparisons"
    | "inconsistent-comparisons"
    | "missing-rules"
    | "backward-rules"
    | "duplicate-rules"
    | "unused-rule-weights"
    | "no-probability"
    | "rescaled-row"
    | "unknown-left-out"
    | "unconnected-events"
    | "missing-severity-rule"
    | "few-seeds-answered"
    | "votes-against-agreed"
    | "severe-not-leading"
    | "rank-rests-on-ignorance";
  group?: string;
  item?: string;
  expert?: string;
  message: string;
}

/** What the result of any method holds. */
export interface ResultBase extends ControlFindings {
  engineVersion: string;
  settings: Settings;
  weighting: Scheme;
  experts: Record<string, ExpertWeight>;
  exclusions: Exclusion[];
  warnings: Warning[];
  /** Only if the study has agreed values. */
  agreed?: AgreedFindings;
}

export function weighPanel(study: PanelRecords): {
  weights: number[];
  heading: Omit<ResultBase, "warnings">;
} {
  const { experts } = weighExperts(study);
  return {
    weights: experts.map(({ weight }) => weight),
    heading: {
      engineVersion: ENGINE_VERSION,
      settings: study.settings,
      weighting: study.weighting?.method ?? "typed",
      experts: byId(study.experts, experts),
      exclusions: study.exclusions ?? [],
    },
  };
}
