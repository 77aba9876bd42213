import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { namedQueries } from "@/lib/engine/methods/network/wording";
import { wordsOf } from "@/lib/engine/methods/shared/chances";
import { coreText, supportText } from "@/lib/engine/notation/frequency";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Chapter } from "@/lib/files/report/blocks";
import { figure, figures, firstRows, paragraph, table, words } from "@/lib/files/report/blocks";
import { networkDiagram, queriesChart } from "@/lib/methods/network/exports/charts";
import { inputRows, queryRows } from "@/lib/methods/network/results/rows";
import {
  exactnessText,
  networkConclusion,
  RANGES_EXPLAINED,
} from "@/lib/methods/network/results/wording";
import type { FamilyReport } from "@/lib/methods/shared/export-contract";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { analysisIn } from "@/lib/methods/shared/export-source";
import {
  answerCount,
  decisionsChapter,
  MAX_REPORT_ROWS,
  probabilityConclusionChapter,
  probabilityMethodChapter,
} from "@/lib/methods/shared/probability-report";
import { percent } from "@/lib/shared/text";

function queriesChapter(source: ExportSource<NetworkModel>): Chapter {
  const { influences } = analysisIn(source);
  const rows = queryRows(source);
  return {
    title: "Posteriors",
    blocks: [
      paragraph(rows.length > 0 ? RANGES_EXPLAINED : "The model has no query."),
      ...(rows.length > 0 ? [figure(queriesChart(source))] : []),
      ...table(
        [
          words("Query", 3.4),
          figures("Most likely", 1.6),
          figures("Tight range", 2),
          figures("Paper's range", 2),
          words("Status", 2.4),
        ],
        rows.map((row) => [
          row.name,
          ...(row.tight && row.arithmetic
            ? [coreText(row.tight), supportText(row.tight), supportText(row.arithmetic)]
            : ["", "", ""]),
          exactnessText(row),
        ]),
      ),
      ...rows.flatMap(({ id, name }) =>
        firstRows(
          `What widens “${name}”`,
          [words("Input", 7), figures("Width that would go if it were known", 2.4)],
          (lookUp(influences, id) ?? [])
            .slice(0, 5)
            .map((input) => [input.name, `${input.exact ? "" : "about "}${percent(input.share)}`]),
          5,
        ),
      ),
    ],
  };
}

function networkChapter(source: ExportSource<NetworkModel>): Chapter {
  const inputs = inputRows(source).map(({ node, question, probability, source: origin }) => [
    node.name,
    question.scale.description ?? "",
    origin,
    coreText(probability),
    supportText(probability),
  ]);
  return {
    title: "The network",
    blocks: [
      figure(networkDiagram(source)),
      ...firstRows(
        "Its probabilities",
        [
          words("Node", 2.2),
          words("Question", 5),
          words("Source", 1),
          figures("Most likely", 1.7),
          figures("Whole range", 2),
        ],
        inputs,
        MAX_REPORT_ROWS,
      ),
    ],
  };
}

const STEPS = [
  "Posteriors are computed by variable elimination.",
  "The tight range is the least and greatest posterior over all tables that lie within the inputs' ranges and whose rows add up to 1. Its most likely part does the same over the inputs' most likely ranges.",
  "Where the search could not prove those ends within its effort, a safe range that contains them is given, and labelled.",
];

export const networkReport: FamilyReport<NetworkModel> = {
  findings: (source) => [
    probabilityConclusionChapter(source, networkConclusion(source)),
    queriesChapter(source),
    networkChapter(source),
    decisionsChapter(namedQueries(source.model), source.verdicts),
  ],
  contributionHeading: "Answers",
  contribution: answerCount,
  weights: () => [],
  method: ({ model }) => [
    probabilityMethodChapter("a fuzzy Bayesian network", STEPS, wordsOf(model).terms),
  ],
};
