import { createExample } from "@/lib/server/workflows/store-study";
import { newFacilitator } from "../support/studies";
import { inspect } from "./support/inspect";
import { expect, link, openPage, signIn, test } from "./support/test";

const PHONE = { width: 375, height: 667 };

async function inspectWideAndNarrow(page, name) {
  const wide = page.viewportSize();
  await inspect(page, name);
  await page.setViewportSize(PHONE);
  await inspect(page, `${name}-narrow`);
  await page.setViewportSize(wide);
}

test("a long ranking leads with what to act on, and can be searched", async ({ page }) => {
  const account = await newFacilitator();
  const id = await createExample(account, "fmea");
  await signIn(page, account);
  await page.goto(`/studies/${id}/results`);
  const rows = page.getByRole("list", { name: "Ranking" }).getByRole("listitem");

  await expect(page.getByTestId("conclusion")).toContainText("with the priority “High”");
  await expect(link(page, "Report (PDF)")).toBeInViewport();
  await expect(rows).toHaveCount(20);
  await expect(page.getByText("Kendall's W is")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(4800);
  await inspectWideAndNarrow(page, "fmea-results");

  await link(page, "Show all 50").click();
  await expect(rows).toHaveCount(50);
  const flagged = await rows.filter({ hasText: "Worst severity" }).count();
  const last = await rows.last().getAttribute("aria-label");
  await link(page, `Worst severity ${flagged}`).click();
  await expect(rows).toHaveCount(flagged);
  await link(page, "Clear the search and filters").click();
  await expect(rows).toHaveCount(20);
  await page.getByLabel("Search the ranking").fill(last);
  await expect(rows.last()).toHaveAttribute("aria-label", last);

  await page
    .getByRole("link", { name: /^Rank 1, High/ })
    .first()
    .click();
  await expect(page.getByRole("link", { name: /^Add a control for/ })).toBeInViewport();
  await expect(page.getByRole("region", { name: "How the priority arose" })).toContainText(
    "“High” holds",
  );
  await expect(page.getByTestId("index-sum").first()).toBeHidden();
  await inspectWideAndNarrow(page, "fmea-item");

  await openPage(page, "Trust");
  await expect(page.getByRole("region", { name: "Chances by rank" })).toContainText(
    "Worst severity",
  );
  await inspect(page, "fmea-trust");
});
