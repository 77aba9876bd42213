import { newFacilitator, seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, expect, link, signIn, test } from "./support/test";

test("the facilitator's screens are accessible and fit, on the example", async ({ page }) => {
  test.slow();
  await page.goto("/sign-in");
  await button(page, "Sign in").click();
  await inspect(page, "sign-in");
  await signIn(page, await newFacilitator());
  await inspect(page, "studies-empty");
  await button(page, "Open the example").click();
  await expect(page.getByTestId("conclusion")).toHaveText(
    "Controllable pitch propeller is the greatest risk: 79% belief in Poor.",
  );
  await inspect(page, "results");
  await link(page.getByRole("list", { name: "Ranking" }), "Controllable pitch propeller").click();
  await expect(page.getByText("Each expert's estimate")).toBeVisible();
  await inspect(page, "item");

  for (const tab of ["Overview", "Panel", "Model"]) {
    await link(page, tab).click();
    await expect(page).toHaveTitle(new RegExp(tab));
    await inspect(page, tab.toLowerCase());
  }
  await button(page, "Edit Controllable pitch propeller").click();
  await inspect(page, "model-details");
  for (const part of ["Parameters", "Grades", "Weights", "Known values"]) {
    await page.getByRole("tab", { name: part }).click();
    await inspect(page, `model-${part.toLowerCase().replace(" ", "-")}`);
  }
  await link(page, "Studies").click();
  await expect(page).toHaveTitle(/Studies/);
  await inspect(page, "studies");
  await link(page, "New study").click();
  await expect(page).toHaveTitle(/New study/);
  await inspect(page, "new-study");
});

test("the review screen and the panel's dialogs are accessible and fit", async ({ page }) => {
  const { id, account, experts } = await seedStudy({ experts: 3 });
  await experts[0].answerAll({ "compare/parameters/L/C": { form: "ratio", ratio: 7 } });
  await experts[0].save({ "compare/parameters": null }, "Likelihood is what we can act on.");
  await experts[1].answerAll();
  for (const expert of experts.slice(0, 2)) await expert.submit();
  await signIn(page, account);

  await page.goto(`/studies/${id}/review`);
  await inspect(page, "review");
  await page.goto(`/studies/${id}/panel`);
  const row = page.getByRole("listitem", { name: "Expert 3" });
  const dialogs = {
    share: button(row, "Share"),
    add: button(page, "Add an expert"),
    deadline: button(page, "Set a deadline"),
    invite: button(page, "Send invitations"),
  };
  for (const [name, opener] of Object.entries(dialogs)) {
    await opener.click();
    await inspect(page, `dialog-${name}`);
    await page.keyboard.press("Escape");
  }
  await button(row, "More for Expert 3").click();
  await page.getByRole("menuitem", { name: "Assign parts" }).click();
  await page.getByLabel("Only some parts").check();
  await inspect(page, "dialog-assign");
});
