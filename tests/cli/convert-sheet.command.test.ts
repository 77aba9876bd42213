import { expect, test } from "vitest";
import { credence } from "../support/command";
import { leavesOf, worksheetPath } from "../support/worksheets";

const convert = (name, ...flags) => credence(["convert", worksheetPath(name), ...flags]);

test("a worksheet becomes a study file that computes", () => {
  const { stdout, stderr } = convert("row-per-cause");
  expect(stderr).toContain("FMEA: 3 items in 1 group, scored from 1 to 10");
  expect(stderr).toContain("3 controls.");
  expect(stderr).toContain("Worked out again from the scores: “RPN”");
  const table = credence(["compute", "-", "--format", "table"], { input: stdout });
  expect(table.stdout).toContain("Shaft seizes");
});

test("it says which scale it assumed, and takes another", () => {
  const assumed = convert("unlabelled-five-point");
  expect(assumed.stderr).toMatch(/Assumed a scale of 1 to 5.*--scale 1-10/);
  expect(JSON.parse(assumed.stdout).model.outcome.max).toBe(5);
  const told = convert("unlabelled-five-point", "--scale", "1-10");
  expect(told.stderr).not.toContain("Assumed");
  expect(JSON.parse(told.stdout).model.outcome.max).toBe(10);
  expect(convert("unlabelled-five-point", "--scale", "wide").status).toBe(2);
});

test("it says what it took codes for, and takes others", () => {
  const { stdout, stderr } = convert("experts-side-by-side", "--codes", "VH=10");
  expect(stderr).toContain("Assumed VL = 1, L = 3, M = 5, H = 7. ");
  expect(leavesOf(JSON.parse(stdout))[0].scores.slice(0, 3)).toEqual([10, 10, 7]);
});

test("a faulty sheet prints no study", () => {
  const { status, stdout, stderr } = credence(["convert", "-"], { input: "Risk,L,S\nFire,B,4" });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(
    "Row 2, column B: “B” is not a score. Say what it stands for with --codes",
  );
});
