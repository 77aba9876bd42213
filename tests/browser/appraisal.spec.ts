import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { findStudyAccess } from "@/lib/server/studies/access";
import { storeStudy } from "@/lib/server/workflows/store-study";
import { withPriorityTable } from "../support/appraised";
import { fixture, read } from "../support/fixtures";
import { newFacilitator } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, expect, signIn, test } from "./support/test";

async function openStudy(page, file, tab) {
  const account = await newFacilitator();
  const study = await storeStudy(account, read(file));
  await synthesiseStudy(await findStudyAccess(account, { study }));
  await signIn(page, account);
  await page.goto(`/studies/${study}/${tab}`);
  return study;
}

test("a ranking shows its controls, and a budget chooses among them", async ({ page }) => {
  const file = fixture("controls-ship.study");
  withPriorityTable(file);
  const study = await openStudy(page, file, "results");
  await expect(page.getByRole("listitem", { name: "Engine room fire" })).toContainText(
    /With “Lag hot surfaces”: .*Loss 0\.0201 → 0\.00325.* Re-rated by only 2 of 3 experts/,
  );
  await expect(page.getByTestId("matrix-arrows").locator("circle")).toHaveCount(4);
  await inspect(page, "ranking-with-controls");

  await page.goto(`/studies/${study}/controls`);
  const mist = page.getByRole("listitem", { name: "Water mist" });
  await expect(mist).toContainText("Worth up to $928,125; it costs $569,127.");
  await expect(mist).toContainText("The verdict holds in", { timeout: 20_000 });
  await mist.getByText("Show the figures").click();

  const best = page.getByRole("region", { name: "The best set for a budget" });
  await best.getByRole("slider").press("Home");
  await expect(best).toContainText("A budget of $0 buys no control that lowers the risk.");
  await best.getByLabel("Budget, in USD").fill("60,000");
  const lead = "For $60,000, the best set is “Lag hot surfaces” and “Guard rails”.";
  await expect(best).toContainText(lead);
  await expect(best).toContainText("Budget saved");
  await page.setViewportSize({ width: 375, height: 667 });
  await page.reload();
  await expect(best).toContainText(lead);
  await inspect(page, "appraisal-narrow");
});

test("a tree's risk gets a unit, and so a verdict, from the appraisal's form", async ({ page }) => {
  await openStudy(page, { ...fixture("controls-cooling.study"), appraisal: undefined }, "controls");
  await expect(page.getByText("Points gained for the cost:").first()).toBeVisible();
  await button(page, "Set up the appraisal").click();
  const form = page.getByRole("dialog");
  await form.getByLabel("Currency").fill("gbp");
  await form.getByLabel("Years that the controls last").fill("10");
  await form.getByLabel("Loss each time it happens").fill("80 000");
  await form.getByLabel("That loss is counted in").fill("pounds");
  await form.getByLabel("Disproportion factor").fill("-10");
  await button(form, "Save").click();
  await expect(form).toContainText("The limit cannot be negative.");
  await inspect(page, "appraisal-form");
  await form.getByLabel("Disproportion factor").fill("1");
  await button(form, "Save").click();
  await expect(page.getByText("Worth up to £2,495; it costs £6,000.")).toBeVisible();
  await expect(page.getByText("cannot excuse an intolerable risk")).toBeVisible();
});
