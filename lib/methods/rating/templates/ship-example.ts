// Four ways to make a cargo ship safer. The ship, its controls, their costs and every answer are
// made up.

import { withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { at } from "@/lib/engine/core/vector";
import type { Item } from "@/lib/engine/items/item";
import { type RatingModel, ratingKey } from "@/lib/engine/methods/rating/model";
import { DEFAULT_SETTINGS } from "@/lib/engine/pairwise/settings";
import type { AnswerRow } from "@/lib/engine/panel/records";
import type { Answer } from "@/lib/engine/questions/answer";
import { STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { SHIP_FSA_MODEL } from "./ship-fsa";

const EXPERTS = [1, 2, 3].map((number) => ({
  id: `e${number}`,
  name: `Expert ${number}`,
  weight: 1,
}));

const ITEMS: Item[] = [
  {
    id: "fire",
    name: "Engine room fire",
    texts: {
      cause: "Fuel sprays on a hot surface",
      effect: "Crew are trapped, and power is lost",
      controls: "Smoke detectors; fixed CO2 system",
    },
  },
  {
    id: "collision",
    name: "Collision",
    texts: {
      cause: "A lone watchkeeper misses a ship at night",
      effect: "The hull is breached, and the ship may sink",
      controls: "Radar alarms; watch alarm",
    },
  },
  {
    id: "fall",
    name: "Fall from height",
    texts: {
      cause: "Work alone at an open hatch",
      effect: "A seafarer is hurt",
      controls: "Harness; permit to work",
    },
  },
];

const CONTROLS: Control[] = [
  {
    id: "mist",
    name: "Water mist",
    affects: ["fire"],
    cost: 400_000,
    yearlyCost: 12_000,
    yearlySaving: 9_000,
    owner: "Technical superintendent",
  },
  {
    id: "lagging",
    name: "Lag hot surfaces",
    affects: ["fire"],
    cost: 30_000,
    owner: "Chief engineer",
  },
  {
    id: "watch",
    name: "Second watchkeeper",
    affects: ["collision", "fall"],
    yearlyCost: 70_000,
    owner: "Crewing manager",
  },
  { id: "rails", name: "Guard rails", affects: ["fall"], cost: 25_000, owner: "Chief officer" },
];

const value = (point: number): Answer => ({ form: "value", points: [point] });
const term = (id: string): Answer => ({ form: "term", term: id });
const triangle = (...points: number[]): Answer => ({ form: "triangle", points });
const UNKNOWN: Answer = { form: "unknown" };

/** Each question with the three experts' answers. Null where one did not answer. */
const ANSWERS: [question: string, ...answers: (Answer | null)[]][] = [
  [ratingKey("fire", "FI"), value(4), triangle(3, 4, 5), value(4)],
  [ratingKey("fire", "SI"), term("3"), term("3"), term("2")],
  [ratingKey("collision", "FI"), value(3), { form: "interval", points: [2, 3] }, value(3)],
  [ratingKey("collision", "SI"), term("4"), term("4"), UNKNOWN],
  [ratingKey("fall", "FI"), value(5), value(4.5), value(5)],
  [ratingKey("fall", "SI"), term("2"), term("2"), term("1")],
  [withKey("mist", ratingKey("fire", "SI")), term("2"), term("2"), term("1")],
  [withKey("lagging", ratingKey("fire", "FI")), value(3), triangle(3, 3.5, 4), null],
  [withKey("watch", ratingKey("collision", "FI")), value(2.5), value(2), value(2)],
  [withKey("watch", ratingKey("fall", "FI")), null, value(4), UNKNOWN],
];

function answerRows(): AnswerRow[] {
  return ANSWERS.flatMap(([question, ...answers]) =>
    answers.flatMap((answer, position) =>
      answer ? { expert: at(EXPERTS, position).id, question, answer } : [],
    ),
  );
}

export function shipExample(): Study<RatingModel> {
  return {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    title: "Example: a ship's risk controls (made up)",
    description:
      "Which of four controls are worth their cost over a ship's 25 years? The ship, the costs and the answers are all made up. The limit of US$3 million for a death averted is customary in formal safety assessment, and dated: set your own before you rely on a verdict.",
    model: {
      ...SHIP_FSA_MODEL,
      items: ITEMS,
      controls: CONTROLS,
      given: { [withKey("rails", ratingKey("fall", "FI"))]: value(4) },
    },
    settings: DEFAULT_SETTINGS,
    appraisal: {
      currency: "USD",
      years: 25,
      discountRate: 0.05,
      limit: 3_000_000,
      budget: 1_100_000,
    },
    experts: EXPERTS,
    answers: answerRows(),
  };
}
