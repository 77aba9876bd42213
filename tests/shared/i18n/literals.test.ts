import { expect, test } from "vitest";
import { readSources } from "../../../scripts/import-graph.js";
import { root } from "../../../scripts/project.js";

// Biome finds text between tags. This finds it in attributes and in plain code.

const FOLDERS = [
  "components/expert",
  "lib/client/answer-forms",
  "lib/client/outbox",
  "lib/engine/localised",
];
const NOT_SHOWN = /^\s*(\/\/|\/?\*|import )|new Error\(|Authorization/;
const SENTENCE =
  /["`][A-Z][a-z']* [a-z][^"`]*["`]|\b(label|title|hint|placeholder|alt|prompt)="[^"]*[a-z]{2}/;

const literalsIn = (text) =>
  text.split("\n").filter((line) => !NOT_SHOWN.test(line) && SENTENCE.test(line));

test("the expert's code holds no sentence of its own", () => {
  const sources = [...readSources(root, FOLDERS)];
  expect(sources.length).toBeGreaterThan(50);
  expect(
    sources.flatMap(([file, text]) => literalsIn(text).map((line) => `${file}: ${line.trim()}`)),
  ).toEqual([]);
});

test.each(['<nav aria-label="Sections">', 'return "Enter a number.";'])(
  "%s would be found",
  (line) => {
    expect(literalsIn(line)).toEqual([line]);
  },
);
