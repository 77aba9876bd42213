import { readFileSync } from "node:fs";
import { textsOf } from "@/lib/engine/items/labels";
import { walkTree } from "@/lib/engine/items/tree";
import { readBook } from "@/lib/files/sheets/read-book";
import { formatSheetProblem } from "@/lib/files/sheets/sheet";
import { readWorksheet, WORKSHEET_WORDS } from "@/lib/methods/registry";
import { root } from "./fixtures";

export const worksheetPath = (name) => `${root}tests/fixtures/worksheets/${name}.csv`;
export const worksheetFile = (name) => readFileSync(worksheetPath(name));

/**
 * A model's leaves, each with its path, its texts by heading, and its scores in the answers' order.
 */
export function leavesOf({ model, answers = [] }) {
  return walkTree(model.items)
    .filter(({ children }) => children.length === 0)
    .map(({ item, ancestors }) => ({
      ...item,
      path: [...ancestors, item].map(({ name }) => name).join("/"),
      texts: Object.fromEntries(
        textsOf(item, model.columns).map(({ heading, text }) => [heading, text]),
      ),
      scores: model.parameters.flatMap(({ id }) =>
        answers
          .filter(({ question }) => question === `rate/${item.id}/${id}`)
          .map(({ answer }) => answer.points?.[0] ?? answer.term ?? answer.form),
      ),
    }));
}

/** A model's controls, each with its rows' names, and its typed scores such as "O 2". */
export function controlsOf({ controls = [], items, given = {} }) {
  return controls.map(({ id, affects, ...control }) => {
    const after = Object.entries(given)
      .filter(([key]) => key.startsWith(`with/${id}/`))
      .map(([key, { points, term }]) => `${key.split("/").at(-1)} ${points?.join("-") ?? term}`);
    const on = affects.map((part) => items.find((item) => item.id === part).name).join();
    return after.length > 0 ? { ...control, on, after: after.join(", ") } : { ...control, on };
  });
}

/** Reads text or bytes as a new study. */
export function readSheet(file, choices = {}) {
  const book = readBook({ bytes: Buffer.from(file), knownWords: WORKSHEET_WORDS });
  const reading = readWorksheet(book, choices, "mixer.csv");
  const leaves = reading.study ? leavesOf(reading.study) : [];
  return {
    ...reading,
    problems: reading.problems.map(formatSheetProblem),
    notes: reading.notes.map(formatSheetProblem),
    meanings: reading.columns.map(({ meaning }) => meaning).join(" "),
    leaves,
    controls: controlsOf(reading.study?.model ?? {}),
    paths: leaves.map(({ path }) => path),
    scores: leaves.map(({ scores }) => scores),
  };
}
