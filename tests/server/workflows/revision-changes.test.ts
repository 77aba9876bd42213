import { expect, test } from "vitest";
import { LIMITS } from "@/lib/engine/core/limits";
import { synthesise } from "@/lib/engine/methods/methods";
import { openExportSource } from "@/lib/server/workflows/export/open-source";
import { listChanges } from "@/lib/server/workflows/report/changes";
import { worksheetStudy } from "../../support/worksheet-study";

const study = worksheetStudy();

function editionOf(changed, more = {}) {
  const verdicts = { thresholds: null, decisions: {}, ...more };
  const source = openExportSource({
    studyFile: JSON.stringify(changed),
    result: synthesise(changed),
    verdicts,
    roundNumber: 1,
  });
  return {
    source,
    logo: null,
    snapshot: { title: "T", purpose: "", documentNumber: "", verdicts },
  };
}

test("a new priority is named, and so is an item that came or went", () => {
  const items = study.model.items.filter(({ id }) => id !== "drip");
  const answers = study.answers
    .filter(({ question }) => !question.includes("drip"))
    .map((row) =>
      row.question.includes("dry") ? { ...row, answer: { form: "value", points: [10] } } : row,
    );
  const before = editionOf(study);
  const after = editionOf({ ...study, model: { ...study.model, items }, answers });
  expect(listChanges(before, after)).toEqual(
    expect.arrayContaining([
      "“Drip” was removed.",
      expect.stringMatching(/Dry bearing”: rank from \d to 1; priority from “Low” to “High”/),
      "4 answers or reasons are new or changed.",
    ]),
  );
  expect(listChanges(after, before)).toContainEqual(
    expect.stringMatching(/^“Drip” was added, at rank \d\.$/),
  );
});

test("a control's owner, date and evidence are listed, and what was withdrawn", () => {
  const control = { id: "guard", name: "Guard", affects: ["drip"] };
  const before = editionOf(study, {
    controls: [{ ...control, owner: "Maintenance", due: "2030-01-31" }],
    acceptances: { drip: { reason: "Harmless.", by: "Facilitator 1", at: "" } },
    decisions: { drip: "Watch it." },
  });
  const after = editionOf(study, {
    controls: [{ ...control, due: "2030-06-30", evidence: "Work order 7" }],
  });
  expect(listChanges(before, after)).toEqual([
    "The control “Guard”: owner removed (it was “Maintenance”); due date from “2030-01-31” to “2030-06-30”; evidence set to “Work order 7”.",
    "The risk of “Drip” is no longer accepted.",
    "The action for “Drip” was withdrawn.",
  ]);
});

test("many changes of a kind are counted, and no line is too long for an archive", () => {
  const controlsOf = (word) =>
    Array.from({ length: 60 }, (_, at) => {
      const links = [1, 2, 3, 4, 5, 6].map((link) => `c${(at + link) % 60}`);
      const name = `${word} `.repeat(38) + at;
      return { id: `c${at}`, name, affects: ["drip"], requires: links, excludes: links };
    });
  const changes = listChanges(
    editionOf(study, { controls: controlsOf("then") }),
    editionOf(study, { controls: controlsOf("next") }),
  );
  expect(changes.slice(50)).toEqual(["10 more changes to controls went unlisted."]);
  for (const line of changes) expect(line.length).toBeLessThan(LIMITS.textLength);
});
