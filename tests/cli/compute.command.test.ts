import { readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { credence } from "../support/command";
import { temporaryFolder } from "../support/database";
import { compute, fixture, fixturePath } from "../support/fixtures";

const path = fixturePath("links-fpso.study");
const text = readFileSync(path, "utf8");
const piped = (input) => credence(["compute", "-"], { input });

test("compute prints the result and nothing else", () => {
  const { status, stdout, stderr } = credence(["compute", path]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toEqual(compute(fixture("links-fpso.study")));
});

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
])("a file saved as %s gives the same index", (_, bytes) => {
  expect(JSON.parse(piped(bytes).stdout).items.cpp.index).toBeCloseTo(7.890348, 6);
});

test("--analysis adds the analysis, the same for the same seed", () => {
  const run = (seed) =>
    JSON.parse(
      credence([
        "compute",
        fixturePath("links-mixed-panel.study"),
        "--analysis",
        "--trials",
        "200",
        "--seed",
        seed,
      ]).stdout,
    );
  const first = run("5");
  const again = run("5");
  const other = run("6");
  expect(first).toEqual(again);
  expect(first.analysis.summary).toMatch(
    /^Tank is first in \d+% of 200 trials; too close to call against Shaft or Seal\.$/,
  );
  expect(other.analysis.items).not.toEqual(first.analysis.items);
  expect(other.items).toEqual(first.items);
});

test("a bad file lists every problem on standard error", () => {
  const study = fixture("links-fpso.study");
  study.answers[0].answer.points = [9, 8, 7];
  study.answers[4].expert = "e7";
  const { status, stdout, stderr } = piped(JSON.stringify(study));
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr.trimEnd().split("\n")).toEqual([
    "- has 2 problems:",
    expect.stringContaining(
      "answers[0].answer (expert e1, rate/cpp/L): The points are out of order",
    ),
    expect.stringContaining("answers[4].expert (expert e7, rate/cpp/C): Unknown expert"),
  ]);
});

test.each([
  ['{\n  "a": 1,\n  "b": oops\n}', "not valid JSON at line 3, column 8"],
  ['{"a": [1, 2', "the file ends too early"],
  ["[".repeat(100_000), "not valid JSON"],
  ["", "The file is empty."],
  ["PK\x03\x04", "This is a workbook"],
  ["%PDF-1.3", "This is a PDF"],
  ["[]", "one JSON object"],
  [Buffer.from('{\n"title": "caf\xe9"}', "latin1"), "line 2, column 14 is not UTF-8"],
])("broken input %# is explained without a stack trace", (input, cause) => {
  const { status, stderr } = piped(input);
  expect(status).toBe(1);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a misspelt field is pointed out, since it changes the result", () => {
  const { status, stderr } = piped(text.replace('"weight"', '"wieght"'));
  expect([status, stderr]).toEqual([
    0,
    "Note: experts[0].wieght is not a field of a study file, and was ignored.\n",
  ]);
});

test("a missing file, a folder and a file past the limit are refused", () => {
  const folder = temporaryFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/huge.json`, "");
  truncateSync(`${folder}/huge.json`, 200_000_001);
  expect(credence(["compute", `${folder}/none.json`]).stderr).toContain("there is no such file");
  expect(credence(["compute", folder]).stderr).toContain("it is a folder");
  expect(credence(["compute", `${folder}/huge.json`]).stderr).toContain(
    "larger than the limit of 200 MB",
  );
});

test("--help and --version answer", () => {
  expect(credence(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("credence compute FILE"),
  });
  expect(credence(["--version"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});

test.each([
  [[], {}, "Name a command"],
  [["comptue"], {}, 'no command "comptue"'],
  [["compute"], {}, "Give one study file"],
  [["compute", path, "--seed", "1"], {}, "go with --analysis"],
  [["compute", path, "--analysis", "--trials", "0"], {}, "--trials must be a whole number from 1"],
  [["compute", "--fast", path], {}, "--fast"],
  [["serve", "--port", "http"], {}, "The port must be a number"],
  [["serve"], { CREDENCE_URL: "example.org/credence" }, "The URL must look like"],
  [["serve"], { SMTP_URL: "localhost" }, "SMTP_URL must look like"],
])("%j with %j is a usage error", (args, env, cause) => {
  expect(credence(args, { env })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("a study's controls follow its ranking, as a table and as CSV", () => {
  const ship = fixturePath("controls-ship.study");
  const table = credence(["compute", ship, "--format", "table", "--analysis", "--trials", "20"]);
  expect(table.stdout).toContain("Worth up to $928,125; it costs $569,127. The verdict holds in");
  expect(table.stdout).toContain("cannot excuse an intolerable risk");
  expect(table.stdout).toContain("For $1,100,000, the best set is");
  const tables = credence(["compute", ship, "--format", "csv"]).stdout.split("\n\n");
  expect(tables.map((csv) => csv.split(",")[0])).toEqual([
    "Rank",
    "Control",
    "Control",
    "Controls",
  ]);
  expect(tables[1]).toContain("1839603.5064");
});

test("the table says whether agreed values or the votes were used", () => {
  const study = fixture("links-fpso.study");
  const { question, answer } = study.answers[0];
  const agreed = [{ question, answer, reason: "Discussed" }];
  const tableBy = (resultsUse) =>
    credence(["compute", "-", "--format", "table"], {
      input: JSON.stringify({ ...study, agreed, resultsUse }),
    }).stdout;
  expect(tableBy("agreed")).toContain("Agreed values are used in place of the votes on 1 question");
  expect(tableBy("votes")).toContain("The votes are used");
});
