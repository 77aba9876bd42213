import Papa from "papaparse";
import { extractText } from "unpdf";
import { dayText } from "@/lib/methods/shared/register/status";
import { sheetsIn } from "../support/sheets";
import { seedStudy } from "../support/studies";
import { worksheetFile, worksheetPath } from "../support/worksheets";
import { inspect } from "./support/inspect";
import { button, downloaded, expect, link, signIn, test } from "./support/test";

const withoutSpace = (text) => text.replace(/\s+/g, "");

async function choose(page, name) {
  await expect(page.getByLabel("Choose a file")).toBeEnabled();
  await page.getByLabel("Choose a file").setInputFiles(worksheetPath(name));
}

test.beforeEach(async ({ page }) => {
  const { account } = await seedStudy({ experts: 0, open: false });
  await signIn(page, account);
  await link(page, "Start from a spreadsheet").click();
});

test("from a worksheet to a ranking in one click, and to a report that holds every text", async ({
  page,
}) => {
  test.slow();
  await choose(page, "row-per-cause");
  await expect(page.getByText("9 scores by Team.")).toBeVisible();
  await inspect(page, "spreadsheet-preview");
  await button(page, "Import and rank").click();
  await expect(page.getByTestId("conclusion")).toContainText("Shaft seizes: Dry bearing");

  const [, ...rows] = Papa.parse(worksheetFile("row-per-cause").toString().trim()).data;
  const texts = rows.flat().filter((cell) => !/^\d*$/.test(cell));
  expect(texts).toHaveLength(21);
  const pdf = await downloaded(page, link(page, "Report (PDF)"));
  const report = withoutSpace((await extractText(new Uint8Array(pdf))).text.join(""));
  const sheets = sheetsIn(await downloaded(page, link(page, "Workbook (Excel)")));
  const cells = Object.values(sheets).flat(2).join("\n");
  const printed = texts.map((text) => (/^\d{4}-\d\d-\d\d$/.test(text) ? dayText(text) : text));
  expect(printed.filter((text) => !report.includes(withoutSpace(text)))).toEqual([]);
  expect(texts.filter((text) => !cells.includes(text))).toEqual([]);
});

test("the preview asks what a sheet leaves open, and takes corrections", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  const summary = page.getByRole("list", { name: "What the study will hold" });
  await choose(page, "unlabelled-five-point");
  await expect(page.getByRole("radio", { name: "1 to 5" })).toBeChecked();
  await page.getByRole("radio", { name: "1 to 10" }).check();
  await expect(summary).toContainText("scored from 1 to 10");
  await page.getByLabel("Column D: Detection").selectOption("Other text");
  await expect(summary).toContainText(/Risk register.*Kept as text: “Detection”/);
  await inspect(page, "spreadsheet-scale");

  await choose(page, "experts-side-by-side");
  await expect(summary).toContainText("18 scores by Expert 1, Expert 2 and Expert 3");
  await page.getByLabel("VH", { exact: true }).selectOption("No score");
  await expect(summary).toContainText("16 scores");
  await inspect(page, "spreadsheet-codes");
});
