import type { Control } from "@/lib/engine/controls/model";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { bestSetText } from "./best-set";
import { hasFewerRaters, LIKE_WITH_LIKE } from "./effects";
import { costRows, partRows, riskRows, setRows, verdictLines } from "./text-tables";
import { grossAndNetText, NO_EXCUSE } from "./verdict";
import { type AppraisalView, risksInWords } from "./view";

/** A table with the columns before `wordColumns` aligned left, and lines to follow it. */
export interface PrintedSection {
  rows: string[][];
  wordColumns: number;
  lines: string[];
}

function progressRows(controls: readonly Control[]): string[][] {
  const rows = controls
    .filter(({ owner, due, status, evidence }) => owner ?? due ?? status ?? evidence)
    .map((control) => [
      control.name,
      STATUS_NAMES[statusOf(control)],
      control.owner ?? "",
      control.due ?? "",
      control.evidence ?? "",
    ]);
  return [["Control", "Status", "Owner", "Due", "Evidence"], ...rows];
}

/** What `credence compute --format table` prints of the controls. */
export function printedSections(view: AppraisalView): PrintedSection[] {
  const { controls, spending } = view;
  const hasFewer = controls.some(({ parts }) => parts.some(({ basis }) => hasFewerRaters(basis)));
  const sections: PrintedSection[] = [
    { rows: riskRows(view), wordColumns: 1, lines: [risksInWords(view), ...view.warnings] },
    { rows: partRows(view, ", "), wordColumns: 4, lines: hasFewer ? [LIKE_WITH_LIKE] : [] },
    { rows: progressRows(controls.map(({ control }) => control)), wordColumns: 5, lines: [] },
  ];
  if (view.isCosted) {
    const meaning = view.howToGetUnit ?? grossAndNetText(view.units);
    const lines = [view.terms, meaning, ...verdictLines(view), NO_EXCUSE];
    sections.push({ rows: costRows(view), wordColumns: 1, lines });
  }
  if (spending) {
    const lines = spending.chosen ? bestSetText(spending, spending.chosen.budget) : [];
    const label = spending.frontier.exact
      ? "Each set is the best that its cost can buy."
      : "These are good sets, not proven the best.";
    const rows = setRows(spending);
    sections.push({ rows, wordColumns: 1, lines: rows.length > 1 ? [label, ...lines] : lines });
  }
  return sections;
}
