import { ratingKey } from "@/lib/engine/methods/rating/model";
import { SHAPE_FORMS } from "@/lib/engine/questions/answer";
import { DEFAULT_SETTINGS } from "@/lib/engine/study/settings";
import { type AnswerRow, STUDY_FORMAT, STUDY_VERSION, type Study } from "@/lib/engine/study/study-file";
import { at } from "@/lib/engine/vector";
import { SAFETY_MODEL } from "./safety";

/** For each item, a row for each expert: their points for likelihood, severity and probability. */
// biome-ignore format: a table
const RATINGS: Record<string, number[][][]> = {
  // Published; docs/validation.md names the source.
  cpp: [
    [[6.5, 8, 9.5], [7.5, 8.5, 9.5], [5.5, 7, 8.5]],
    [[5.5, 7.5, 9], [7, 8.5, 10], [5, 7.5, 9.5]],
    [[6, 8], [7, 9], [6.5, 9]],
    [[5.5, 6.5, 9, 10], [5.5, 7, 8, 10], [5, 7, 8, 8.5]],
    [[7.75], [8.25], [7.6]],
  ],
  // The other three are made up.
  thruster: [
    [[4.5, 5.5, 7], [6, 7, 8], [4, 5.5, 7]],
    [[4, 5, 6.5], [5.5, 7, 8.5], [4, 5, 6]],
    [[4, 6], [6, 8], [4.5, 6.5]],
    [[3.5, 4.5, 6, 7], [5, 6, 7, 8.5], [3.5, 5, 6, 7]],
    [[5.5], [7], []],
  ],
  prs: [
    [[6, 7, 8], [5.5, 7, 8], [5, 6.5, 8]],
    [[7, 8.5, 9.5], [6, 7.5, 9], [6, 7, 8.5]],
    [[5, 7], [6, 8], [5, 7]],
    [[4, 5, 6, 7], [4.5, 5.5, 7, 8], [4, 5, 6.5, 8]],
    [[6.5], [7], [6.5]],
  ],
  dp: [
    [[6, 7.5, 9], [7.5, 8.5, 9.5], [6, 7, 8.5]],
    [[5.5, 7, 8.5], [7.5, 9, 10], [5.5, 7, 9]],
    [[6, 7.5], [7.5, 9], [6, 8.5]],
    [[5, 6, 8, 9], [6, 7.5, 8.5, 10], [5, 6.5, 8, 9]],
    [[7], [8.5], [7.25]],
  ],
};

/** The paper gives one matrix for each group. Every expert here repeats it, so the panel's weights are the paper's. */
const COMPARISONS = {
  "parameters/L/C": 1,
  "parameters/L/P": 2,
  "parameters/C/P": 1.98,
  "propulsion/cpp/thruster": 0.75,
  "propulsion/cpp/prs": 0.8,
  "propulsion/cpp/dp": 0.9,
  "propulsion/thruster/prs": 1.2,
  "propulsion/thruster/dp": 1.1,
  "propulsion/prs/dp": 1.1,
};

function answersOf(expert: string, position: number): AnswerRow[] {
  const ratings = Object.entries(RATINGS).flatMap(([item, rows]) =>
    at(rows, position).map((points, parameter): AnswerRow => {
      const form = SHAPE_FORMS[points.length - 1];
      const question = ratingKey(item, at(SAFETY_MODEL.parameters, parameter).id);
      return { expert, question, answer: form ? { form, points } : { form: "unknown" } };
    }),
  );
  const ratios = Object.entries(COMPARISONS).map(
    ([pair, ratio]): AnswerRow => ({ expert, question: `compare/${pair}`, answer: { form: "ratio", ratio } }),
  );
  return [...ratios, ...ratings];
}

export function exampleStudy(): Study {
  const experts = [1, 2, 3, 4, 5].map((number) => ({ id: `e${number}`, name: `Expert ${number}`, weight: 1 }));
  const parent = "propulsion";
  return {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    title: "Example: FPSO and shuttle tanker collision",
    description:
      "Which propulsion failure most risks a collision while a shuttle tanker offloads from a floating production unit (FPSO)? The propeller's ratings and the weights are from a published case study. All other ratings are made up.",
    model: {
      ...SAFETY_MODEL,
      items: [
        { id: parent, name: "Propulsion system", description: "Keeps the tanker in position astern of the FPSO." },
        {
          id: "cpp",
          name: "Controllable pitch propeller",
          parent,
          description: "Pitch control is lost. These ratings are published.",
        },
        {
          id: "thruster",
          name: "Thruster (made-up ratings)",
          parent,
          description: "A side thruster stops or gives the wrong thrust.",
        },
        {
          id: "prs",
          name: "Position reference system (made-up ratings)",
          parent,
          description: "The reported position drifts or jumps.",
        },
        {
          id: "dp",
          name: "Dynamic positioning (made-up ratings)",
          parent,
          description: "The controller drives the tanker off its station.",
        },
      ],
      weights: { parameters: "compare", [parent]: "compare" },
    },
    settings: DEFAULT_SETTINGS,
    experts,
    answers: experts.flatMap(({ id }, position) => answersOf(id, position)),
  };
}
