import { withKey } from "@/lib/engine/controls/keys";
import { seededRandom } from "@/lib/engine/core/random";
import { synthesise } from "@/lib/engine/methods/methods";
import { read } from "../support/fixtures";
import { largeStudy } from "../support/large-study";
import { median, ms, target, timed } from "./measure";

const CONTROLS = 20;
const ITEMS_EACH = 5;
/** The controls share these few items, so their effects overlap and cannot be added up. */
const ITEMS_AFFECTED = 60;
const RUNS = 9;

/** The study with controls that every expert re-rates, and a budget for about half of them. */
function withControls(study) {
  const random = seededRandom(2);
  const someItems = () => {
    const ids = new Set();
    while (ids.size < ITEMS_EACH) ids.add(`i${Math.floor(ITEMS_AFFECTED * random())}`);
    return [...ids];
  };
  const controls = Array.from({ length: CONTROLS }, (_, at) => ({
    id: `c${at}`,
    name: `Control ${at}`,
    affects: someItems(),
    cost: Math.round(1_000 + 9_000 * random()),
  }));
  controls[3].requires = ["c2"];
  controls[7].excludes = ["c8"];
  const reRatings = controls.flatMap(({ id, affects }) => {
    const remaining = 0.3 + 0.6 * random();
    return study.answers
      .filter(({ question }) => affects.includes(question.split("/")[1]))
      .map(({ expert, question, answer }) => ({
        expert,
        question: withKey(id, question),
        answer: { ...answer, points: answer.points.map((point) => point * remaining) },
      }));
  });
  return {
    ...study,
    model: { ...study.model, controls },
    appraisal: { currency: "GBP", budget: controls.reduce((sum, { cost }) => sum + cost, 0) / 2 },
    answers: [...study.answers, ...reRatings],
  };
}

export default function run() {
  const file = largeStudy(100, 500);
  const studies = [read(file), read(withControls(file))];
  // Taken in turn, so that a busy moment falls on both alike. The first turn warms up.
  const turns = Array.from({ length: RUNS + 1 }, () =>
    studies.map((study) => timed(() => synthesise(study), 1)),
  ).slice(1);
  const [plain, controlled] = studies.map((_, at) => median(turns.map((turn) => turn[at])));
  const { bestSet, frontier } = synthesise(studies[1]);
  console.log(
    `  The large study: ${ms(plain)}; with ${CONTROLS} controls ${ms(controlled)}, choosing ${bestSet.controls.length}, and ${frontier.sets.length} sets for other budgets`,
  );
  target("With controls over without", controlled / plain, 2);
  target("Best sets that are not proven", bestSet.exact ? 0 : 1, 0);
}
