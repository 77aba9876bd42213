import { randomUUID } from "node:crypto";
import { saveProposal } from "@/lib/server/proposals/expert";
import { seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, expect, link, signIn, test } from "./support/test";

test("an expert proposes on a phone, offline too, and learns what became of it", async ({
  app,
  page,
  context,
  otherDevice,
}) => {
  const study = await seedStudy({ open: false });
  const [one, two] = study.experts;
  const desk = await otherDevice();
  await desk.setViewportSize({ width: 1280, height: 800 });
  await signIn(desk, study.account, app.url);
  await desk.goto(`${app.url}/studies/${study.id}/model`);
  await link(desk, "Let the panel propose hazards").click();
  await button(desk, "Open proposing").click();
  await expect(button(desk, "Close proposing")).toBeVisible();

  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto(one.link);
  const line = page.getByLabel("How could it fail?");
  await page.getByLabel("Part of the system").selectOption("pump");
  await expect(page.getByText("Listed here already: Seal · Shaft")).toBeVisible();
  await button(page, "Too much").click();
  await line.fill("Casing cracks");
  await page.reload();
  await expect(line).toHaveValue("Casing cracks");
  await context.setOffline(true);
  await button(page, "Add").click();
  await expect(page.getByText("Not sent yet")).toBeVisible();
  await context.setOffline(false);
  await expect(page.getByText("Waiting", { exact: true })).toBeVisible();
  await inspect(page, "proposals-phone");

  const twin = { kind: "item", place: "pump", guideWord: "", text: "Cracked casing" };
  await saveProposal(two.token, { ...twin, id: randomUUID() });
  await desk.reload();
  await expect(desk.getByText("May repeat “Cracked casing”")).toBeVisible();
  await inspect(desk, "proposals-waiting");
  await desk.setViewportSize({ width: 375, height: 740 });
  await inspect(desk, "proposals-waiting-narrow");
  await button(desk, "Accept").first().click();
  const dialog = desk.getByRole("dialog");
  await dialog.getByLabel("Wording").fill("Casing fails");
  await dialog.getByLabel("Cracked casing").check();
  await inspect(desk, "proposals-accept");
  await button(dialog, "Accept").click();
  await expect(desk.getByText("Merged into “Casing fails”")).toBeVisible();

  await page.reload();
  await expect(page.getByText("Listed as Casing fails")).toBeVisible();
  await expect(page.getByText("Cracked casing")).toHaveCount(0);
});
