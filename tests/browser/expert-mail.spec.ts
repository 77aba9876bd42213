import { seedStudy } from "../support/studies";
import { ExpertPage } from "./support/expert-page";
import { button, expect, signIn, test } from "./support/test";

test.use({ timezoneId: "Europe/Warsaw" });

test("an expert is given their part, invited by mail, sees the deadline in their own zone, and gets a receipt", async ({
  page,
  browser,
  app,
}) => {
  const { id, account, experts } = await seedStudy({ experts: 3 });
  const [one, busy, unknown] = experts;
  app.smtp.refusals.set(busy.email, [451, 451]).set(unknown.email, [550]);
  const row = (name) => page.getByRole("listitem", { name });
  await signIn(page, account);
  await page.goto(`/studies/${id}/panel`);
  await button(page, "More for Expert 1").click();
  await page.getByRole("menuitem", { name: "Assign parts" }).click();
  await page.getByLabel("Only some parts").check();
  await page.getByLabel("Tank").check();
  await button(page, "Save").click();
  await expect(row("Expert 1")).toContainText(/Asked about Tank.*0 of 6 answered/);
  await button(page, "Set a deadline").click();
  await page.getByLabel("Date and time").fill("2099-01-15T13:00");
  await button(page, "Set deadline").click();
  await button(page, "Send invitations").click();
  await page.getByLabel("Your message").fill("We need your view by January.");
  await button(page, "Send 3 invitations").click();

  await expect(row("Expert 2")).toContainText(/queued again after \d attempts?: 451 Mailbox busy/);
  await expect(row("Expert 1")).toContainText("invitation accepted by the mail server");
  await expect(row("Expert 3")).toContainText("invitation failed: 550 No such mailbox");

  const [invitation] = app.smtp.to(one.email);
  expect(invitation.text).toContain("We need your view by January.");
  const tokyo = await browser.newContext({ timezoneId: "Asia/Tokyo" });
  const expert = new ExpertPage(await tokyo.newPage());
  await expert.open(/href="([^"]+)"/.exec(invitation.html)[1]);
  await expect(expert.page.getByText("Please answer by 15 Jan 2099, 21:00 GMT+9")).toBeVisible();
  await expert.go("All sections");
  await expert.go("Review and submit");
  await expect(expert.page.getByRole("heading", { level: 2 })).toHaveText([
    "2 sections to finish",
    "What matters most to risk",
    "Tank",
  ]);
  await expert.press("Mark the rest as outside my field");
  const receipt = await expert.submit();
  await tokyo.close();
  await expect.poll(() => app.smtp.to(one.email)[1]?.text).toContain(receipt);

  await expect(row("Expert 2")).toContainText("invitation accepted by the mail server");
  await expect(row("Expert 1")).toContainText("Submitted");
  await button(page, "Send reminders").click();
  await button(page, "Send 2 reminders").click();
  await expect
    .poll(() => app.smtp.to(busy.email).map(({ subject }) => subject))
    .toEqual([expect.stringMatching(/^Your judgement/), expect.stringMatching(/^Reminder/)]);
});
