import type { NetworkModel } from "@/lib/engine/methods/network/model";
import type { Cell } from "@/lib/files/sheets/write-csv";
import type { SolvedNetwork } from "@/lib/methods/network/results/rows";
import { inputRows, queryRows } from "@/lib/methods/network/results/rows";
import type { TableSource } from "@/lib/methods/shared/tables/columns";
import {
  CLOSING_HEADINGS,
  closingCells,
  cornerCells,
  cornerHeadings,
} from "@/lib/methods/shared/tables/columns";

export function queriesTable(source: TableSource<NetworkModel>): Cell[][] {
  const closing = closingCells(source);
  return [
    [
      "Query",
      "Middle",
      ...cornerHeadings("Tight"),
      "Proven exact",
      "Reached lowest",
      "Reached highest",
      ...cornerHeadings("Paper's"),
      "Message",
      ...CLOSING_HEADINGS,
    ],
    ...queryRows(source).map(({ id, name, point, tight, exact, reached, arithmetic, message }) => [
      name,
      point,
      ...cornerCells(tight),
      tight && (exact ? "yes" : "no"),
      reached?.[0] ?? null,
      reached?.[3] ?? null,
      ...cornerCells(arithmetic),
      message ?? null,
      ...closing(id),
    ]),
  ];
}

export function inputsTable(source: SolvedNetwork): Cell[][] {
  return [
    ["Node", "Case", ...cornerHeadings("Probability"), "Source", "Question key"],
    ...inputRows(source).map(({ node, question, probability, source: origin }) => [
      node.name,
      question.scale.name,
      ...probability,
      origin,
      question.key,
    ]),
  ];
}
