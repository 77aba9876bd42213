import type { Control } from "@/lib/engine/controls/model";
import type { Block, Chapter } from "@/lib/files/report/blocks";
import {
  bullets,
  figure,
  figures,
  firstRows,
  note,
  paragraph,
  subheading,
  table,
  words,
} from "@/lib/files/report/blocks";
import { bestSetText, SETS_IN_WORDS, type Spending } from "@/lib/methods/shared/appraisal/best-set";
import { LIKE_WITH_LIKE } from "@/lib/methods/shared/appraisal/effects";
import { currentControls } from "@/lib/methods/shared/appraisal/progress";
import { plotNote, spendChart } from "@/lib/methods/shared/appraisal/spend-plot";
import {
  costRows,
  partRows,
  riskRows,
  setRows,
  verdictLines,
} from "@/lib/methods/shared/appraisal/text-tables";
import { grossAndNetText, NO_EXCUSE } from "@/lib/methods/shared/appraisal/verdict";
import {
  type AppraisalView,
  hasVerdicts,
  risksInWords,
  verdictsSummary,
} from "@/lib/methods/shared/appraisal/view";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { MAX_REPORT_ROWS } from "@/lib/methods/shared/probability-report";
import { dayText, STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { count, list } from "@/lib/shared/text";
import { acceptedRisks, appraisalOf, controlAnalysisIn } from "./appraisal";
import { familyFor } from "./registry";

// The chapters on controls, which are the same for every family.

const MAX_SETS = 25;

/** Names in the first column, and figures in the rest. */
function figuresTable([[first = "", ...rest] = [], ...rows]: string[][]): Block[] {
  return table([words(first, 3), ...rest.map((heading) => figures(heading, 1.5))], rows);
}

function controlsSummary(controls: readonly Control[]): string {
  const statuses = Object.entries(STATUS_NAMES).flatMap(([status, name]) => {
    const total = controls.filter((control) => statusOf(control) === status).length;
    return total > 0 ? [`${total} ${name.toLowerCase()}`] : [];
  });
  return `The study has ${count(controls.length, "control")}: ${list(statuses)}.`;
}

function registerBlocks(source: ExportSource, controls: readonly Control[]): Block[] {
  if (controls.length === 0) return [paragraph("No control has been recorded.")];
  const parts = familyFor(source.model).appraisal.parts(source.model);
  const partNames = new Map(parts.map(({ id, name }) => [id, name]));
  const controlNames = new Map(controls.map(({ id, name }) => [id, `“${name}”`]));
  const linkText = (verb: string, ids: string[] = []): string =>
    ids.length > 0 ? `${verb} ${list(ids.map((id) => controlNames.get(id) ?? id))}.` : "";
  const lines = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join("\n");
  const rows = controls.map((control) => [
    lines(
      control.name,
      control.description,
      linkText("Requires", control.requires),
      linkText("Excludes", control.excludes),
    ),
    list(control.affects.map((id) => partNames.get(id) ?? id)),
    control.owner ?? "–",
    control.due ? dayText(control.due) : "–",
    lines(
      STATUS_NAMES[statusOf(control)],
      control.adopted && `Adopted ${dayText(control.adopted)}`,
    ),
    control.evidence ?? "",
  ]);
  const columns = [
    words("Control", 3.5),
    words("Affects", 3),
    words("Owner", 1.7),
    words("Due", 1.6),
    words("Status", 1.5),
    words("Evidence", 2.6),
  ];
  return [paragraph(controlsSummary(controls)), ...table(columns, rows)];
}

function registerChapter(source: ExportSource): Chapter | undefined {
  const controls = currentControls(source);
  const accepted = acceptedRisks(source);
  if (controls.length === 0 && accepted.length === 0) return undefined;
  return {
    title: "Controls",
    blocks: [
      ...registerBlocks(source, controls),
      ...firstRows(
        "Risks accepted as they are",
        [words("Item", 3), words("Reason", 5), words("Accepted by", 2), words("On", 1.6)],
        accepted.map(({ name, reason, by, at }) => [name, reason, by, dayText(at)]),
        accepted.length,
      ),
      note(
        "Owners, dates, statuses, evidence and accepted risks are as they stood when this report was made. They are not part of the result's fingerprint.",
      ),
    ],
  };
}

function residualChapter(view: AppraisalView): Chapter {
  const [headings = [], ...rows] = partRows(view, "\n");
  const widths = [2.6, 3, 3.2, 1.8];
  const columns = headings.map((heading, column) => words(heading, widths[column] ?? 1));
  return {
    title: "Residual risk",
    blocks: [
      paragraph(risksInWords(view)),
      ...figuresTable(riskRows(view)),
      ...bullets(view.warnings),
      ...firstRows("Item by item", columns, rows, MAX_REPORT_ROWS),
      note(LIKE_WITH_LIKE),
    ],
  };
}

function bestSetBlocks(spending: Spending): Block[] {
  const { chosen, frontier } = spending;
  const [, ...rows] = setRows(spending);
  const caution = plotNote(spending);
  return [
    subheading("The best set for a budget"),
    paragraph(chosen ? bestSetText(spending, chosen.budget).join(" ") : "No budget has been set."),
    ...(rows.length > 0 ? [figure(spendChart(spending))] : []),
    note(caution ? `${SETS_IN_WORDS} ${caution}` : SETS_IN_WORDS),
    ...firstRows(
      frontier.exact ? "The best set at each spend" : "Good sets, not proven the best",
      [words("Set", 6), figures("Cost", 1.5), figures("Reduction", 1.5)],
      rows,
      MAX_SETS,
    ),
  ];
}

function appraisalChapter(view: AppraisalView): Chapter | undefined {
  if (!view.isCosted) return undefined;
  const summary = verdictsSummary(view);
  const blocks: Block[] = summary ? [{ kind: "lead", text: summary }] : [];
  blocks.push(
    paragraph(view.terms),
    ...figuresTable(costRows(view)),
    note(view.howToGetUnit ?? grossAndNetText(view.units)),
    ...bullets(verdictLines(view)),
    paragraph(NO_EXCUSE),
    ...(view.spending ? bestSetBlocks(view.spending) : []),
  );
  return { title: "Cost and benefit", blocks };
}

function conclusionPoints(source: ExportSource, view: AppraisalView | undefined): string[] {
  const controls = currentControls(source);
  const accepted = acceptedRisks(source).length;
  const worse = (view?.controls ?? [])
    .filter((own) => own.isCompared && own.figures.reduction < 0)
    .map(({ control }) => `“${control.name}”`);
  const spending = view?.spending;
  return [
    controls.length > 0 && controlsSummary(controls),
    worse.length > 0 && `${list(worse)} would make things worse.`,
    view && hasVerdicts(view) && [verdictsSummary(view), NO_EXCUSE].filter(Boolean).join(" "),
    spending?.chosen && bestSetText(spending, spending.chosen.budget).slice(0, 2).join(" "),
    accepted > 0 && `${count(accepted, "risk is", "risks are")} accepted, with a recorded reason.`,
  ].filter((point) => typeof point === "string");
}

/** A family's findings, with the controls in their conclusion and in chapters after them. */
export function withControlChapters(source: ExportSource, findings: Chapter[]): Chapter[] {
  const register = registerChapter(source);
  const [conclusion, ...rest] = findings;
  if (!register || !conclusion) return findings;
  const view = appraisalOf(source, controlAnalysisIn(source));
  const blocks = [
    ...conclusion.blocks,
    subheading("Controls"),
    ...bullets(conclusionPoints(source, view)),
  ];
  return [
    { ...conclusion, blocks },
    ...rest,
    register,
    view && residualChapter(view),
    view && appraisalChapter(view),
  ].filter((chapter) => chapter !== undefined);
}
