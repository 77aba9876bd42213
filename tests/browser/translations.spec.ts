import { seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, expect, link, signIn, test } from "./support/test";

test("a facilitator types and pastes translations, and previews them", async ({ app, page }) => {
  const items = Array.from({ length: 60 }, (_, at) => ({ id: `v${at}`, name: `Valve ${at + 1}` }));
  const study = await seedStudy({ model: { items, weights: {} }, open: false });
  await signIn(page, study.account, app.url);
  await page.goto(`${app.url}/studies/${study.id}/model`);
  await link(page, "Translate your texts").click();
  await link(page, "German").click();
  await expect(page.getByText("62 texts are not yet translated into German.")).toBeVisible();

  const field = (original) => page.getByLabel(original, { exact: true });
  await field("Cooling water (made up)").fill("Kühlwasser (erfunden)");
  await field("Valve 1").evaluate(
    (element, column) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", column);
      element.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    items.map((_, at) => `Ventil ${at + 1}\r\n`).join(""),
  );
  await button(page, "Next").click();
  await expect(field("Valve 60")).toHaveValue("Ventil 60");
  await page.getByLabel("Search").fill("valve 6");
  await inspect(page, "translations");
  await page.setViewportSize({ width: 375, height: 740 });
  await inspect(page, "translations-phone");
  await page.getByLabel("Search").fill("");
  await button(page, "Save 61 translations").click();
  await expect(page.getByText("1 text is not yet translated into German.")).toBeVisible();

  await page.getByLabel("Show").selectOption("Not yet translated");
  await field("Which failure matters most?").fill("Welcher Ausfall zählt am meisten?");
  await page.getByRole("heading", { name: "Translations" }).click();
  await link(page, "Preview in German").click();
  await expect(page.getByRole("heading", { name: "Kühlwasser (erfunden)" })).toBeVisible();
  await expect(page.getByText("Welcher Ausfall zählt am meisten?")).toBeVisible();
});
