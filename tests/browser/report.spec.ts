import { createAccount } from "@/lib/server/accounts/create-account";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { decideAction } from "@/lib/server/results/verdicts";
import { root } from "../support/fixtures";
import { PASSWORD, seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, downloaded, expect, link, signIn, test } from "./support/test";

test("a report is numbered, sent, and approved by a colleague who only views", async ({
  app,
  page,
}) => {
  const study = await seedStudy({ experts: 1 });
  await study.experts[0].answerAll();
  await study.experts[0].submit();
  await synthesiseStudy(study.access);
  const email = `approver.${study.id}@example.org`;
  await createAccount({ name: "Approver 1", email, password: PASSWORD }, "facilitator");
  const status = page.getByTestId("report-status");
  const dialog = page.getByRole("dialog");

  await signIn(page, study.account);
  await page.goto(`/studies/${study.id}/results`);
  await link(page, "Review and approval").click();
  await expect(status).toContainText("The report is a draft.");
  await page.getByText("Document number and logo").click();
  await page.getByLabel("Document number").fill("SAF-001");
  await button(page, "Save the number").click();
  const picker = page.getByLabel("Choose a logo");
  await picker.setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("text") });
  await expect(page.getByText("This is not a whole picture")).toBeVisible();
  await picker.setInputFiles(`${root}tests/fixtures/logo.jpg`);
  await expect(page.getByAltText("The logo")).toHaveJSProperty("naturalWidth", 240);
  await inspect(page, "report-draft");

  await button(page, "Send for review").click();
  await dialog.getByRole("group", { name: "Approvers" }).getByLabel(email).check();
  await inspect(page, "report-send");
  await button(dialog, "Send").click();
  await expect(status).toHaveText("Revision 1 is waiting for approval by Approver 1.");
  await expect.poll(() => app.smtp.to(email)).toHaveLength(1);

  await page.context().clearCookies();
  await page.setViewportSize({ width: 375, height: 667 });
  await signIn(page, { email });
  await page.getByRole("link", { name: "Approve revision 1 of" }).click();
  await expect(status).toHaveText("Revision 1 is waiting for your approval.");
  await inspect(page, "report-in-review");
  await button(page, "Approve").click();
  await button(dialog, "Approve").click();
  await expect(status).toHaveText("Revision 1 is approved. It matches the study as it stands.");
  const pdf = await downloaded(page, link(page, "Revision 1 (PDF)"));

  await page.setViewportSize({ width: 1280, height: 800 });
  await decideAction(study.access, "seal", "Replace it.");
  await page.context().clearCookies();
  await signIn(page, study.account);
  await page.goto(`/studies/${study.id}/report`);
  await expect(status).toHaveText("Revision 1 is approved. The study has changed since.");
  expect((await downloaded(page, link(page, "Revision 1 (PDF)"))).equals(pdf)).toBe(true);
  await inspect(page, "report-approved");
  await page.goto(`/studies/${study.id}`);
  await button(page, "Delete").click();
  await expect(dialog).toContainText("1 approved revision");
});
