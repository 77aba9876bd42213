import type { Model } from "@/lib/engine/methods/methods";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Cell } from "@/lib/files/sheets/write-csv";
import type { CsvTable } from "@/lib/methods/shared/export-contract";
import type { PanelResult } from "@/lib/methods/shared/stored-result";
import { tidyAnswers } from "@/lib/methods/shared/tables/tidy-answers";
import { controlCsvTables } from "./control-tables";
import { omissions } from "./omissions";
import { familyFor } from "./registry";

/** One row for each expert who submitted. */
export function panelTable(source: PanelResult): Cell[][] {
  const { result, experts } = source;
  return [
    [
      "Expert",
      "Weight",
      "Weighting",
      "Profile score",
      "Calibration",
      "Information",
      "Entered by the facilitator",
      "Answers stand from round",
      "Left out",
      "Expert id",
    ],
    ...experts.map((expert) => {
      const {
        weight = 0,
        score = null,
        calibration = null,
        information = null,
      } = lookUp(result.experts, expert.id) ?? {};
      const scores = [weight, result.weighting, score, calibration, information];
      return [
        expert.name,
        ...scores,
        expert.onPaper ? "yes" : "no",
        expert.fromRound ?? null,
        omissions({ ...source, experts: [expert] }).join(" "),
        expert.id,
      ];
    }),
  ];
}

const PANEL_TABLES: CsvTable[] = [
  { file: "panel.csv", label: "Panel (CSV)", tidy: false, rows: panelTable },
  { file: "tidy-answers.csv", label: "Tidy answers", tidy: true, rows: tidyAnswers },
];

/** The tables of a result of this model, in the order in which they are offered. */
export function csvTablesOf(model: Model): CsvTable[] {
  const { mainTables, extraTables } = familyFor(model).exports;
  return [...mainTables, ...controlCsvTables(model), ...PANEL_TABLES, ...extraTables];
}
