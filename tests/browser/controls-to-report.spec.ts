import { extractText } from "unpdf";
import { createAccount } from "@/lib/server/accounts/create-account";
import { findResult } from "@/lib/server/results/queries";
import { rankedStudy } from "../support/register";
import { PASSWORD } from "../support/studies";
import { ExpertPage, LIKELIHOOD, SEVERITY } from "./support/expert-page";
import { button, downloaded, expect, link, openPage, signIn, test } from "./support/test";

const PHONE = { width: 375, height: 667 };

async function addControl(page, item, name, cost) {
  const dialog = page.getByRole("dialog");
  await openPage(page, "Results");
  await link(page, `Add a control for ${item}`).click();
  await dialog.getByLabel("What it is").fill(name);
  await dialog.getByText("Costs and savings").click();
  await dialog.getByLabel("One-off cost").fill(cost);
  await button(dialog, "Add the control").click();
  await expect(page.getByLabel(`Status of ${name}`)).toBeVisible();
}

test("from a ranking through two controls, re-rating by link and a budget, to an approved report", async ({
  app,
  page,
  otherDevice,
}) => {
  const study = await rankedStudy();
  const ranking = (await findResult(study.access)).result.items;
  const email = `approver.${study.id}@example.org`;
  await createAccount({ name: "Approver 1", email, password: PASSWORD }, "facilitator");
  const dialog = page.getByRole("dialog");
  await signIn(page, study.account);
  await page.goto(`/studies/${study.id}`);
  await addControl(page, "Seal", "Double seal", "9000");
  await addControl(page, "Tank", "Level alarm", "4000");
  await button(page, "Ask the panel").click();
  await button(page, "Open round 2").click();
  await expect(page.getByText("Round 2, on controls, is open")).toBeVisible();

  const phone = await otherDevice();
  await phone.setViewportSize(PHONE);
  const expert = new ExpertPage(phone);
  await expert.open(study.experts[0].link);
  await expert.go("Start");
  await expect(phone.getByText("Suppose that Double seal is in place.")).toBeVisible();
  await expert.rate(LIKELIHOOD, 1);
  await expert.rate(SEVERITY, 3);
  await expert.go("Next");
  await expect(phone.getByText("Suppose that Level alarm is in place.")).toBeVisible();
  await expert.rate(LIKELIHOOD, 4);
  await expert.go("Review and submit");
  await expert.submit();

  await openPage(page, "Controls");
  await page.getByRole("button", { name: /^Synthesise/ }).click();
  await expect(page.getByRole("listitem", { name: "Double seal" })).toContainText(
    "only 1 of 2 experts",
  );
  const best = page.getByRole("region", { name: "The best set for a budget" });
  await best.getByRole("textbox", { name: /^Budget/ }).fill("10000");
  await expect(best).toContainText("the best set is “Double seal”.");
  await expect(best).toContainText("Budget saved");

  await openPage(page, "Report");
  await button(page, "Send for review").click();
  await dialog.getByRole("group", { name: "Approvers" }).getByLabel(email).check();
  await button(dialog, "Send").click();
  await expect(page.getByTestId("report-status")).toContainText("waiting for approval");
  await signIn(phone, { email }, app.url);
  await phone.getByRole("link", { name: "Approve revision 1 of" }).click();
  await button(phone, "Approve").click();
  await button(phone.getByRole("dialog"), "Approve").click();
  const pdf = await downloaded(phone, link(phone, "Revision 1 (PDF)"));

  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  for (const words of ["Approver 1", "Level alarm", "the best set is “Double seal”"])
    expect(text.replace(/\s+/g, " ")).toContain(words);
  expect(text).not.toMatch(/draft/i);
  const { result } = await findResult(await study.fresh());
  expect(result.items).toEqual(ranking);
  expect(result.bestSet).toMatchObject({ controls: ["double-seal"], cost: 9000, exact: true });
});
