import { expect, test } from "vitest";
import { credence } from "../support/command";
import { fixture, fixturePath } from "../support/fixtures";

const FILE = fixturePath("rules-fpso.study");

test("rules lists the findings, as text and as JSON", () => {
  expect(credence(["rules", FILE]).stdout).toContain(
    "10 pairs run backwards and 213 combinations have no rule.\nBackwards: 132 → 167.",
  );
  const { backward, missing, repair } = JSON.parse(credence(["rules", FILE, "--format", "json"]).stdout);
  expect([backward.length, missing.length, repair.length]).toEqual([10, 213, 8]);
});

test("a repaired base goes out as a sheet, back into a study file, and through compute", () => {
  const sheet = credence(["rules", FILE, "--repair", "--format", "csv"]).stdout;
  const study = credence(["rules", FILE, "--sheet", "-", "--format", "study"], { input: sheet }).stdout;
  expect(JSON.parse(study).model.rules.filter(({ origin }) => origin === "repaired")).toHaveLength(8);
  const { warnings } = JSON.parse(credence(["compute", "-"], { input: study }).stdout);
  expect(warnings.map(({ code }) => code)).toEqual(["missing-rules"]);
});

test("the table says why an item is not assessed, and how the methods correlate", () => {
  const study = fixture("mamdani-compressor.study");
  study.answers = study.answers.filter(({ question }) => question !== "rate/seal/FCS");
  const { stdout } = credence(["compute", "-", "--format", "table", "--analysis", "--trials", "10"], {
    input: JSON.stringify(study),
  });
  expect(stdout).toContain("Seal leak is not assessed. There is no value for Consequence severity.");
  expect(stdout).toContain("Belief rules and Mamdani rules: rank correlation 1.00, over 2 items.");
});

test("a study with no rules is refused", () => {
  const { status, stderr } = credence(["rules", fixturePath("links-fpso.study")]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("has no rules.")]);
});
