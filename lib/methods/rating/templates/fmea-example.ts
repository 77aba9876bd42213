import { withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { at } from "@/lib/engine/core/vector";
import type { Item } from "@/lib/engine/items/item";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { DEFAULT_SETTINGS } from "@/lib/engine/pairwise/settings";
import type { AnswerRow } from "@/lib/engine/panel/records";
import { STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import { FMEA_MODEL } from "./fmea";
import { CONTROLS, type ExampleControl } from "./fmea-example-controls";
import { type ExampleSystem, SYSTEMS } from "./fmea-example-rows";

const EXPERTS = [1, 2, 3, 4].map((number) => ({
  id: `e${number}`,
  name: `Expert ${number}`,
  weight: 1,
}));

/** By expert and question. */
const REASONS: Record<string, string> = {
  "e2 rate/pipework-1/O": "We found wet insulation at three of the five places that we opened.",
  "e3 rate/pipework-1/O": "The roof lines were coated and clad again not long ago.",
  "e2 rate/vessels-6/O": "The oil is drained by one person, who also carries the duty phone.",
  "e3 rate/vessels-6/O": "The procedure forbids leaving the valve, and people keep to it.",
  "e2 rate/coolers-5/S": "A forklift that skids on ice can hurt someone badly.",
  "e3 rate/coolers-5/S": "The ice forms behind the racking, where nobody walks.",
  "e1 rate/control-6/O": "I do not know who can reach the controller from outside.",
};

function rowId({ id }: ExampleSystem, position: number): string {
  return `${id}-${position + 1}`;
}

function itemsOf(system: ExampleSystem): Item[] {
  const leaves = system.rows.map(([name, effect, cause, controls], position): Item => {
    const texts = { function: system.purpose, effect, cause, controls };
    const reference = `${system.code}-${position + 1}`;
    return { id: rowId(system, position), name, parent: system.id, reference, texts };
  });
  return [{ id: system.id, name: system.name }, ...leaves];
}

function answersTo(question: string, cells: string): AnswerRow[] {
  return cells.split(" ").flatMap((cell, position): AnswerRow | [] => {
    if (cell === "-") return [];
    const expert = at(EXPERTS, position).id;
    return {
      expert,
      question,
      answer: cell === "?" ? { form: "unknown" } : { form: "term", term: cell },
      rationale: lookUp(REASONS, `${expert} ${question}`),
    };
  });
}

function answersOf(system: ExampleSystem): AnswerRow[] {
  return system.rows.flatMap(([, , , , scores], position) =>
    FMEA_MODEL.parameters.flatMap(({ id }, parameter) =>
      answersTo(ratingKey(rowId(system, position), id), at(scores, parameter)),
    ),
  );
}

function toControl({ months, after: _, ...control }: ExampleControl, today: Date): Control {
  if (months === undefined) return control;
  const monthEnd = Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + months + 1, 0);
  return { ...control, due: new Date(monthEnd).toISOString().slice(0, 10) };
}

function reRatingsOf({ id, after = {} }: ExampleControl): AnswerRow[] {
  return Object.entries(after).flatMap(([place, cells]) => {
    const [item = "", parameter = ""] = place.split("/");
    return answersTo(withKey(id, ratingKey(item, parameter)), cells);
  });
}

export function fmeaExample(today = new Date()): Study<RatingModel> {
  return {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    title: "Example: FMEA of an ammonia refrigeration plant (made up)",
    description:
      "Which failures of a cold store's refrigeration plant need action first? The plant, its failures, the scores, the reasons and the controls with their costs are all made up, and are no guide to a real plant.",
    model: {
      ...FMEA_MODEL,
      items: SYSTEMS.flatMap(itemsOf),
      controls: CONTROLS.map((control) => toControl(control, today)),
    },
    appraisal: { currency: "GBP", years: 10, discountRate: 0.035, budget: 80_000 },
    settings: DEFAULT_SETTINGS,
    experts: EXPERTS,
    answers: [...SYSTEMS.flatMap(answersOf), ...CONTROLS.flatMap(reRatingsOf)],
  };
}
