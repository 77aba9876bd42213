import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { findStudyAccess } from "@/lib/server/studies/access";
import { shareStudy } from "@/lib/server/studies/sharing";
import { createExample } from "@/lib/server/workflows/store-study";
import { sheetsIn } from "../support/sheets";
import { newFacilitator, PUMP_ITEMS, seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, downloaded, expect, link, openPage, signIn, test } from "./support/test";

const gridOf = (page) => page.getByRole("grid", { name: "Worksheet" });

async function cellAt(page, row, heading) {
  const column = await page
    .getByRole("columnheader", { name: heading })
    .first()
    .getAttribute("aria-colindex");
  return gridOf(page).locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column}"]`);
}

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true });
    document.activeElement.dispatchEvent(event);
  }, text);

const expectSaved = (page) =>
  expect(page.getByRole("status", { name: "Saving" })).toHaveText("Saved");

test("a team types, pastes and ranks its worksheet, and takes it to Excel", async ({ page }) => {
  const model = { ...FMEA_MODEL, items: PUMP_ITEMS, columns: [] };
  const study = await seedStudy({ model, experts: 0, open: false });
  const { keyboard } = page;
  await signIn(page, study.account);
  await page.goto(`/studies/${study.id}`);
  await openPage(page, "Worksheet");
  await expect(button(page, "Add a row")).toBeEnabled();

  await gridOf(page).focus();
  await keyboard.type("M-1");
  for (const key of ["Tab", "ArrowRight", "ArrowRight"]) await keyboard.press(key);
  await keyboard.type("11\n");
  await expect(gridOf(page).getByRole("alert")).toContainText("Severity of “Seal”");
  await keyboard.press("Escape");
  await paste(page, "10\t2\t3\n4\t4\t4\n2\t2\t2\n");
  await expectSaved(page);
  await keyboard.press("Delete");
  await expect(await cellAt(page, 0, "Severity")).toHaveText("");
  await keyboard.press("Control+z");
  await expect(await cellAt(page, 0, "Severity")).toHaveText("10");

  await button(page, "Another cause").click();
  await keyboard.type("Dry running");
  for (const key of ["Tab", "Tab"]) await keyboard.press(key);
  await keyboard.type("5");
  await keyboard.press("Tab");
  await keyboard.type("6\n");
  await expectSaved(page);
  await keyboard.press("ArrowUp");
  await button(page, "Action").click();
  await paste(page, "Fit a flow switch\tMaintenance\tMay 2099\tPlanned\t10\t2");
  await expect(await cellAt(page, 1, "Due")).toHaveText("2099-05-31");
  await expectSaved(page);
  await button(page, "Rank them").click();
  await expect(await cellAt(page, 1, "RPN before")).toHaveText("300 → 120");
  await inspect(page, "worksheet-team");

  await page.reload();
  await expect(button(page, "Add a row")).toBeEnabled();
  await page.getByRole("columnheader", { name: "RPN", exact: true }).click();
  await expect(await cellAt(page, 0, "Cause")).toHaveText("Dry running");
  await expect(await cellAt(page, 0, "Item")).toContainText("Severe");
  await expect(await cellAt(page, 0, "Status")).toHaveText("Planned");
  const { Worksheet } = sheetsIn(await downloaded(page, link(page, "Worksheet (Excel)")));
  expect(Worksheet[1].slice(0, 8)).toEqual(["M-1", "Pump", "Seal", "", "10", "2", "3", "60"]);
});

test("a viewer reads and searches a panel's worksheet, and changes nothing", async ({ page }) => {
  const [owner, viewer] = await Promise.all([newFacilitator(), newFacilitator()]);
  const id = await createExample(owner, "fmea");
  await shareStudy(await findStudyAccess(owner, { study: id }), viewer.id, "viewer");
  await signIn(page, viewer);
  await page.goto(`/studies/${id}/worksheet`);
  await expect(page.getByLabel("Search the worksheet")).toBeEnabled();
  await inspect(page, "worksheet-panel");

  await gridOf(page).focus();
  await page.keyboard.type("x");
  await expect(gridOf(page).getByRole("textbox")).toHaveCount(0);
  await expect(button(page, "Add a row")).toHaveCount(0);
  await page.getByLabel("Search the worksheet").fill("compressor");
  await expect(page.getByRole("status", { name: "Rows" })).toHaveText(/^\d+ of 50 rows$/);
});
