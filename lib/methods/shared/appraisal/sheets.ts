import { isRated } from "@/lib/engine/controls/like-with-like";
import { type Control, hasCost } from "@/lib/engine/controls/model";
import type { ControlSet } from "@/lib/engine/controls/result";
import type { Named } from "@/lib/engine/validation/fields";
import type { Cell } from "@/lib/files/sheets/write-csv";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { NOT_RATED } from "./effects";
import { NO_EXCUSE, POINTS_FOR_COST } from "./verdict";
import type { AppraisalView, ControlView } from "./view";

// Tables for sheets and scripts, with unrounded numbers and headings first.

type Column = [heading: string, cell: (control: Control, own?: ControlView) => Cell | undefined];

function namer(entries: readonly Named[]): (ids: readonly string[] | undefined) => string {
  const names = new Map(entries.map(({ id, name }) => [id, name]));
  return (ids = []) => ids.map((id) => names.get(id) ?? id).join("; ");
}

/** Only for a control whose effect is known. */
function compared(heading: string, cell: (own: ControlView) => Cell | undefined): Column {
  return [heading, (_, own) => (own?.isCompared ? cell(own) : null)];
}

/** Only for one whose cost is known too. */
function costed(heading: string, cell: (own: ControlView) => Cell | undefined): Column {
  return compared(heading, (own) => (hasCost(own.control) ? cell(own) : null));
}

function ratioColumns({ basis }: AppraisalView): Column[] {
  if (!basis.hasUnit) return [costed(POINTS_FOR_COST, ({ figures }) => figures.pointsPerCost)];
  return [
    costed("Gross cost per unit averted", ({ figures }) => figures.grossCost),
    costed("Net cost per unit averted", ({ figures }) => figures.netCost),
    compared("Worth up to", ({ figures }) => figures.worthUpTo),
    compared("Verdict", ({ verdict }) => verdict?.label),
    costed("Share of resampled panels that agree", ({ survives }) => survives),
    costed("Cost margin", ({ figures }) => figures.breakEven?.costMargin),
    costed("Turning discount rate", ({ figures }) => figures.breakEven?.discountRate),
    compared("Caution", ({ verdict }) => verdict && NO_EXCUSE),
  ];
}

function resultColumns(view: AppraisalView): Column[] {
  const chosen = view.spending?.chosen?.set;
  const columns: Column[] = [
    ["Effect", (_, own) => own?.effect ?? "Not in this result."],
    compared("Risk before", ({ figures }) => figures.before),
    compared("Risk after", ({ figures }) => figures.after),
    compared("Reduction", ({ figures }) => figures.reduction),
    compared("Unit of risk", () => view.units.risk),
  ];
  if (!view.isCosted) return columns;
  columns.push(
    ["Currency", () => view.basis.currency],
    costed("Cost over the years", ({ figures }) => figures.cost),
    ...ratioColumns(view),
  );
  if (chosen) {
    const heading = chosen.exact ? "In the best set" : "In the good set";
    columns.push([heading, ({ id }) => (chosen.controls.includes(id) ? "yes" : "no")]);
  }
  return columns;
}

export function controlsSheet(
  controls: readonly Control[],
  parts: readonly Named[],
  view: AppraisalView | undefined,
): Cell[][] {
  const partNames = namer(parts);
  const controlNames = namer(controls);
  const views = new Map(view?.controls.map((own) => [own.control.id, own]));
  const columns: Column[] = [
    ["Control", ({ name }) => name],
    ["Description", ({ description }) => description],
    ["Affects", ({ affects }) => partNames(affects)],
    ["Owner", ({ owner }) => owner],
    ["Due", ({ due }) => due],
    ["Status", (control) => STATUS_NAMES[statusOf(control)]],
    ["Evidence", ({ evidence }) => evidence],
    ["Adopted", ({ adopted }) => adopted],
    ["Requires", ({ requires }) => controlNames(requires)],
    ["Excludes", ({ excludes }) => controlNames(excludes)],
    ["Cost at the start", ({ cost }) => cost],
    ["Yearly cost", ({ yearlyCost }) => yearlyCost],
    ["Yearly saving", ({ yearlySaving }) => yearlySaving],
    ...(view ? resultColumns(view) : []),
    ["Control id", ({ id }) => id],
  ];
  return [
    columns.map(([heading]) => heading),
    ...controls.map((control) =>
      columns.map(([, cell]) => cell(control, views.get(control.id)) ?? null),
    ),
  ];
}

/** A row for each control, item and figure. */
export function beforeAndAfterSheet(view: AppraisalView | undefined): Cell[][] {
  const rows = (view?.controls ?? []).flatMap(({ control, parts }) =>
    parts.flatMap(({ id, name, changes, basis }) => {
      const figures: Cell[][] = isRated(basis)
        ? changes.map((change) => [change.name, ...change.values])
        : [[NOT_RATED, null, null]];
      return figures.map((cells) => [
        control.name,
        name,
        ...cells,
        basis.rated,
        basis.reRated,
        basis.typed ? "yes" : "no",
        control.id,
        id,
      ]);
    }),
  );
  const headings = [
    "Control",
    "Item",
    "Figure",
    "Before",
    "After",
    "Experts who rated",
    "Experts who re-rated",
    "Typed as known",
    "Control id",
    "Item id",
  ];
  return [headings, ...rows];
}

/** The best set at each spend. The budget's own is among them, and is marked. */
export function setsSheet(view: AppraisalView | undefined): Cell[][] {
  const headings = [
    "Controls",
    "Cost",
    "Risk before",
    "Risk after",
    "Reduction",
    "Proven the best",
    "Chosen for a budget of",
  ];
  if (!view?.spending) return [headings];
  const { frontier, chosen } = view.spending;
  const names = namer(view.controls.map(({ control }) => control));
  const rowOf = (set: ControlSet, isExact: boolean, budget: number | null): Cell[] => [
    names(set.controls) || "None",
    set.cost,
    set.before,
    set.after,
    set.reduction,
    isExact ? "yes" : "no",
    budget,
  ];
  const rows = frontier.sets
    .filter(({ controls }) => controls.join() !== chosen?.set.controls.join())
    .map((set) => rowOf(set, frontier.exact, null));
  if (chosen) rows.push(rowOf(chosen.set, chosen.set.exact, chosen.budget));
  return [headings, ...rows.sort((one, other) => Number(one[1]) - Number(other[1]))];
}
