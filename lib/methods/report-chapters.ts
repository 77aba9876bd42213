import { withAgreedValues } from "@/lib/engine/agreed/apply";
import { RANDOM_INDEX_NAMES } from "@/lib/engine/pairwise/consistency";
import type { Scheme } from "@/lib/engine/panel/weighting";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Chapter } from "@/lib/files/report/blocks";
import {
  bullets,
  figures,
  note,
  paragraph,
  subheading,
  table,
  words,
} from "@/lib/files/report/blocks";
import type { GroupReview } from "@/lib/methods/shared/consistency";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { provenance } from "@/lib/methods/shared/wording";
import { percent, ratioText } from "@/lib/shared/text";
import { reviewConsistency } from "./consistency";
import { omissions } from "./omissions";
import { familyFor } from "./registry";

// The chapters that every family's report has.

const SCHEME_WORDS: Record<Scheme, string> = {
  equal: "All experts count equally.",
  typed: "The facilitator set each expert's weight.",
  profile: "Each expert's weight is their share of the scores given to the panel's profiles.",
  pairwise: "The experts' weights come from the facilitator's pairwise comparison of them.",
  calibration:
    "The experts earned their weights on questions with known answers, by Cooke's classical model: a weight is calibration times information, or nothing below the cutoff.",
};

/** The scores that a scheme's weights come from. */
const SCORE_COLUMNS: Record<
  Scheme,
  { heading: string; field: "score" | "calibration" | "information" }[]
> = {
  equal: [],
  typed: [],
  profile: [{ heading: "Profile score", field: "score" }],
  pairwise: [],
  calibration: [
    { heading: "Calibration", field: "calibration" },
    { heading: "Information", field: "information" },
  ],
};

function scoreText(score: number | undefined): string {
  return score === undefined ? "–" : String(Number(score.toPrecision(3)));
}

function weightingText(source: ExportSource): string {
  const { result, experts, study } = source;
  if (experts.length === 0) return "Every value is known from data, so no expert was asked.";
  const sentences = [SCHEME_WORDS[result.weighting]];
  if (result.weighting === "calibration") {
    const { seeds, cutoff = 0 } = study.weighting ?? {};
    sentences.push(`There were ${seeds?.length} questions, and the cutoff was ${cutoff}.`);
  }
  return [...sentences, ...provenance(source, experts.length)].join(" ");
}

export function panelChapter(source: ExportSource): Chapter {
  const { model, result, experts } = source;
  const { report } = familyFor(model);
  const scores = SCORE_COLUMNS[result.weighting];
  const columns = [
    words("Expert", 4),
    ...scores.map(({ heading }) => figures(heading)),
    figures(report.contributionHeading),
    figures("Weight"),
  ];
  const rows = experts.map(({ id, name }) => {
    const own = lookUp(result.experts, id);
    const weight = own?.weight ?? 0;
    return [
      name,
      ...scores.map(({ field }) => scoreText(own?.[field])),
      weight > 0 ? String(report.contribution(source, id)) : "–",
      weight > 0 ? percent(weight, 1) : "Left out",
    ];
  });
  return {
    title: "Panel and weights",
    blocks: [paragraph(weightingText(source)), ...table(columns, rows), ...report.weights(source)],
  };
}

function ratioCell(ratio: number | undefined, incomplete: boolean | undefined): string {
  if (ratio === undefined) return "No matrix";
  return `${ratioText(ratio)}${incomplete ? "*" : ""}`;
}

/** The panel's matrix of one group, then each expert's. */
function matrixRows({ name, panel, experts }: GroupReview): string[][] {
  const consensus = panel.consensus === undefined ? "" : `Consensus ${percent(panel.consensus)}.`;
  const rows = [
    [name, "The panel", ratioCell(panel.consistencyRatio, panel.incomplete), consensus],
  ];
  for (const { expert, priorities, inconsistent, reason, leftOut } of experts) {
    if (!priorities) continue;
    const remarks = [
      inconsistent && "Above the threshold.",
      inconsistent && reason && `Their reason: “${reason}”`,
      leftOut && "Left out.",
    ];
    const ratio = ratioCell(priorities.consistencyRatio, priorities.incomplete);
    rows.push(["", expert.name, ratio, remarks.filter(Boolean).join(" ")]);
  }
  return rows;
}

const FILLED_IN_NOTE =
  "* Some pairs were not answered and were filled in to fit, which flatters the ratio.";

export function consistencyChapter(source: ExportSource): Chapter {
  const { consistencyThreshold, randomIndex, merge } = source.result.settings;
  const groups = reviewConsistency(withAgreedValues(source.study));
  const rows = groups.flatMap(matrixRows);
  const hasFilledPairs = rows.some(([, , ratio]) => ratio?.endsWith("*"));
  const leftOut = omissions(source);
  const method = `A consistency ratio of 0 means that a set of pairwise comparisons fits together perfectly. The study's threshold is ${consistencyThreshold}, with the random index from ${RANDOM_INDEX_NAMES[randomIndex]}. The panel's weights come from merging the experts' ${merge}.`;
  return {
    title: "Consistency and exclusions",
    blocks: [
      paragraph(groups.length > 0 ? method : "No pairwise comparisons were asked."),
      ...table(
        [words("Group", 2.4), words("Matrix of", 2.4), figures("Ratio", 1.1), words("Remarks", 4)],
        rows,
      ),
      ...(hasFilledPairs ? [note(FILLED_IN_NOTE)] : []),
      ...bullets(source.result.warnings.map(({ message }) => message)),
      subheading("Exclusions"),
      ...(leftOut.length > 0
        ? bullets(leftOut)
        : [paragraph("No expert who submitted, and no matrix, was left out.")]),
    ],
  };
}

export function fingerprintChapter({ sha256, result, facilitator }: ExportSource): Chapter {
  return {
    title: "Fingerprint",
    blocks: [
      paragraph(
        `Every figure in this report follows from one study file, by version ${result.engineVersion} of Credence's engine. The SHA-256 hash of that file is:`,
      ),
      paragraph(sha256),
      paragraph(
        `To check it, ask for the result file${facilitator ? "" : " without names"} and run “credence verify” on it. That needs no server. It computes the result again, says whether it agrees, and prints the hash to compare with this one.`,
      ),
    ],
  };
}
