import { decideAction, setThresholds } from "@/lib/server/results/verdicts";
import { shareStudy } from "@/lib/server/studies/sharing";
import { add, draftOf, rankedStudy } from "../support/register";
import { newFacilitator, value } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, expect, link, signIn, test } from "./support/test";

const PHONE = { width: 375, height: 667 };

test("a ranked item gets a control, another is accepted, and a viewer only looks", async ({
  page,
}) => {
  const study = await rankedStudy();
  await setThresholds(study.access, { alarp: 1, intolerable: 9 });
  await decideAction(study.access, "shaft", "Align it every year.");
  await signIn(page, study.account);
  await page.goto(`/studies/${study.id}/results`);
  const dialog = page.getByRole("dialog");
  const row = (list, name) =>
    page.getByRole("list", { name: list, exact: true }).getByRole("listitem", { name });

  await link(page, "Add a control for Seal").click();
  await expect(dialog.getByRole("checkbox", { name: /^Seal/ })).toBeChecked();
  await dialog.getByLabel("What it is").fill("Double seal");
  await dialog.getByText("Owner, due date and status").click();
  await dialog.getByLabel("Owner", { exact: true }).fill("Maintenance");
  await dialog.getByLabel("Due", { exact: true }).fill("2020-01-31");
  await dialog.getByText("Costs and savings").click();
  await dialog.getByLabel("One-off cost").fill("-900");
  await dialog.getByText("Costs and savings").click();
  await dialog.getByText("Type the residual value as known").click();
  await dialog.getByLabel(/, now 9$/).fill("2");
  await button(dialog, "Add the control").click();
  await expect(dialog.getByText("A cost cannot be negative.")).toBeVisible();
  await inspect(page, "control-dialog");
  await dialog.getByLabel("One-off cost").fill("900");
  await button(dialog, "Add the control").click();
  await expect(row("Controls that need attention", "Double seal")).toContainText("Overdue");
  await expect(page.getByText("This result is out of date")).toBeHidden();
  expect((await draftOf(study)).given).toEqual({ "with/double-seal/rate/seal/L": value(2) });

  await button(page, "Accept the risk of Tank").click();
  await dialog.getByRole("textbox").fill("It stands in a bund.");
  await button(dialog, "Record the reason").click();
  await expect(row("Accepted risks", "Tank")).toContainText("It stands in a bund.");
  await page.setViewportSize(PHONE);
  await inspect(page, "controls-narrow");

  await button(page, "Make it a control").click();
  await expect(row("Controls", "Align it every year.")).toContainText("“Shaft”");
  await page.getByLabel("Status of Double seal").selectOption("Done");
  await expect(page.getByRole("heading", { name: "1 of 2 controls done" })).toBeVisible();
  await button(page, "Edit Double seal").click();
  await dialog.getByText("Type the residual value as known").click();
  await expect(dialog.getByLabel(/, now 9$/)).toHaveValue("2");
  await button(dialog, "Save").click();
  await expect(dialog).toBeHidden();
  await button(page, "Remove Double seal").click();
  await expect(dialog).toContainText("with its 1 typed residual value");
  await button(dialog, "Remove the control").click();
  await expect(row("Risks to decide on", "Seal")).toBeVisible();

  for (let number = 1; number <= 6; number++) await add(study, `Check ${number}`);
  const viewer = await newFacilitator();
  await shareStudy(study.access, viewer.id, "viewer");
  await page.context().clearCookies();
  await signIn(page, viewer);
  await page.goto(`/studies/${study.id}/controls?add=seal`);
  await expect(async () => {
    await page.getByLabel("Search the controls").fill("");
    await page.getByLabel("Search the controls").fill("shaft");
    await expect(page.getByText("Found 1 of 7 controls.")).toBeVisible({ timeout: 500 });
  }).toPass();
  await expect(dialog).toBeHidden();
  await expect(button(page, "Add a control")).toBeDisabled();
  await expect(page.getByLabel("Status of Align it every year.")).toBeDisabled();
});
