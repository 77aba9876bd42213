import { seedStudy, value } from "../support/studies";
import { ExpertPage, LIKELIHOOD, PROBABILITY, SEVERITY } from "./support/expert-page";
import { inspect } from "./support/inspect";
import { button, expect, link, openPage, signIn, test } from "./support/test";
import { recordTraffic } from "./support/traffic";

const PHONE = { width: 375, height: 740 };
const LAPTOP = { width: 1280, height: 800 };
/** Made-up votes, with digits that nothing else in a response will have. */
const VOTES = [2.13579, 5.24681, 8.35792];
const SHOWN_REASON = "The casing was replaced last spring.";
const HELD_REASON = "As the only fitter here, I know it is cracked.";

const yourVote = ({ page }) => page.getByRole("status", { name: "Your vote" });

async function vote(phone, likelihood, reason = "") {
  for (const card of [SEVERITY, PROBABILITY])
    await phone.card(card).getByRole("radio").nth(2).check();
  await phone.rate(LIKELIHOOD, likelihood);
  if (!reason) return;
  await phone.more(LIKELIHOOD);
  await phone.card(LIKELIHOOD).getByText("Add a reason, or say how sure you are").click();
  const field = phone.card(LIKELIHOOD).getByLabel(/Your reason/);
  await field.fill(reason);
  await field.blur();
}

test("a room joins, proposes, votes unseen, votes again and agrees", async ({
  page: desk,
  context,
  otherDevice,
}) => {
  const study = await seedStudy({ open: false, experts: 2 });
  const phones = [];
  for (const _ of VOTES) {
    const page = await otherDevice();
    await page.setViewportSize(PHONE);
    phones.push(new ExpertPage(page));
  }
  const [invited, known, guest] = phones;
  const projector = await context.newPage();
  await projector.setViewportSize({ width: 1280, height: 720 });
  const pages = [...phones.map(({ page }) => page), projector, desk];
  const received = await Promise.all(pages.map(recordTraffic));

  await test.step("joining", async () => {
    await signIn(desk, study.account);
    await desk.goto(`/studies/${study.id}/workshop`);
    await button(desk, "Start a workshop").click();
    await expect(desk.getByText("the address works only on this computer")).toBeVisible();
    await projector.goto(await link(desk, "Open the projector").getAttribute("href"));
    const code = await projector.getByText(/^\d{3} \d{3} \d{3}$/).textContent();
    const address = await projector.getByText(/\/join$/).textContent();
    await inspect(projector, "workshop-projector-join");

    await invited.open(study.experts[0].link);
    for (const [{ page }, name] of [
      [known, "expert 2"],
      [guest, "Guest 1"],
    ]) {
      await page.goto(address);
      await page.getByLabel("Code").fill(code);
      await page.getByLabel("Your name").fill(name);
      if (page === guest.page) await inspect(page, "workshop-join");
      await button(page, "Ask to join").click();
    }
    await expect(guest.heading).toHaveText("Waiting to be admitted");
    expect(await received[2]()).not.toContain("Cooling water");

    const row = (name) => desk.getByRole("listitem", { name, exact: true });
    await expect(row("expert 2").getByRole("combobox")).toHaveValue("");
    await button(row("expert 2"), "Is this “Expert 2”, who is on the panel?").click();
    await inspect(desk, "workshop-admit");
    for (const name of ["expert 2", "Guest 1"]) await button(row(name), "Admit").click();
    await expect(guest.heading).toHaveText("Before you vote");
    await inspect(guest.page, "workshop-consent");
    for (const phone of phones) await phone.press("Join the workshop");
    await expect(projector.getByText("3 people are here")).toBeVisible();
    const names = (await study.panel()).map(({ name }) => name);
    expect(names).toEqual(["Expert 1", "Expert 2", "Guest 1"]);
  });

  await test.step("proposing", async () => {
    await link(desk, "Let the panel propose hazards").click();
    await button(desk, "Open proposing").click();
    await guest.page.getByRole("link", { name: /^Something missing/ }).click();
    await guest.page.getByLabel("Part of the system").selectOption("pump");
    await guest.page.getByLabel("How could it fail?").fill("Casing cracks");
    await guest.press("Add");
    await expect(guest.page.getByText("Waiting", { exact: true })).toBeVisible();
    await guest.go("Go to the questions");
    await desk.reload();
    await button(desk, "Accept").click();
    await expect(desk.getByLabel("Also ask in round 1")).toBeChecked();
    await button(desk.getByRole("dialog"), "Accept").click();
    await expect(desk.getByRole("dialog")).toBeHidden();
    await openPage(desk, "Workshop");
    await desk.getByRole("button", { name: /^Casing cracks/ }).click();
    await expect(projector.getByRole("heading")).toHaveText("Casing cracks");
  });

  await test.step("a hidden vote, with one phone offline for a while", async () => {
    await expect(yourVote(known)).toHaveText("3 questions to answer");
    await known.page.context().setOffline(true);
    await vote(invited, VOTES[0], SHOWN_REASON);
    await vote(known, VOTES[1]);
    await vote(guest, VOTES[2], HELD_REASON);
    await expect(yourVote(known)).toContainText("waiting on this device");
    await expect(projector.getByRole("status")).toHaveText(/^2 of \d have answered/);
    await inspect(projector, "workshop-projector-voting");
    await inspect(known.page, "workshop-offline");
    await known.page.context().setOffline(false);
    for (const phone of phones) await expect(yourVote(phone)).toHaveText("Your vote is in");
    await expect(desk.getByText("3 of 3 have answered")).toBeVisible();
    for (const secret of [...VOTES, SHOWN_REASON, HELD_REASON])
      expect(await received[4]()).not.toContain(String(secret));

    await button(desk, "Close the vote").click();
    const held = desk.getByRole("checkbox", { name: HELD_REASON });
    await held.click();
    await expect(held).not.toBeChecked();
    await inspect(desk, "workshop-screening");
    for (const { page } of phones) await page.getByText("The votes appear here").waitFor();
    await projector.getByText("The vote is closed").waitFor();
    const secrets = [[VOTES[0], SHOWN_REASON], [VOTES[1]], [VOTES[2], HELD_REASON]];
    for (const [reader, read] of received.slice(0, 4).entries()) {
      const traffic = await read();
      for (const secret of secrets.filter((_, author) => author !== reader).flat())
        expect(traffic).not.toContain(String(secret));
    }
  });

  await test.step("the reveal", async () => {
    await button(desk, "Reveal").click();
    for (const page of pages) await expect(page.getByText("3 people voted")).toBeVisible();
    await expect(projector.getByText(SHOWN_REASON)).toBeVisible();
    // This also shows that the recording would have caught a vote that came too early.
    for (const read of received)
      for (const point of VOTES) await expect.poll(read).toContain(String(point));
    for (const reader of [0, 1, 3]) expect(await received[reader]()).not.toContain(HELD_REASON);
    for (const reader of [0, 3]) expect(await received[reader]()).not.toMatch(/Expert 2|Guest 1/);
    await inspect(invited.page, "workshop-phone-reveal");
  });

  await test.step("a second vote, and an agreed value", async () => {
    await button(desk, "Vote again").click();
    await known.press("Keep my answer");
    for (const phone of [invited, guest]) {
      await button(phone.page, "Keep my answer").waitFor();
      await phone.rate(LIKELIHOOD, 5);
      await phone.field(LIKELIHOOD, "Your number").blur();
    }
    for (const phone of phones) await expect(yourVote(phone)).toHaveText("Your vote is in");
    await button(desk, "Close the vote").click();
    // The held reason stays held, with no need to untick it again.
    await button(desk, "Reveal").click();
    await expect(projector.getByText(/Disagreement went from \d+% to \d+%/)).toBeVisible();
    await expect(projector.getByText("2 changed")).toBeVisible();
    expect(await received[3]()).not.toContain(HELD_REASON);

    await desk.getByRole("button", { name: new RegExp(`^Agree a value.*${LIKELIHOOD}`) }).click();
    const dialog = desk.getByRole("dialog");
    await dialog.getByLabel("Agreed value").fill("5.5");
    await dialog.getByLabel("Reason").fill("The casing is new, but untested.");
    await button(dialog, "Record").click();
    for (const page of [projector, known.page])
      await expect(page.getByText(/^Agreed: .*5\.5/)).toBeVisible();
    await button(desk, "Update the ranking").click();
    await expect(desk.getByRole("rowheader", { name: "1. Casing cracks" })).toBeVisible();
    await inspect(projector, "workshop-projector-agreed");
    await desk.setViewportSize(PHONE);
    await inspect(desk, "workshop-console-narrow");
    await desk.setViewportSize(LAPTOP);
  });

  await button(desk, "End the workshop").click();
  await button(desk, "End it").click();
  await expect(desk.getByRole("region", { name: "Past workshops" })).toContainText("3 experts");
  await expect(known.heading).toHaveText("Thank you");
  expect(await study.experts[1].answerTo("rate/casing-cracks/L")).toEqual(value(VOTES[1]));
});
