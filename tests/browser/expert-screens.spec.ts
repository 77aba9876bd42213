import { releaseReason, sendBack } from "@/lib/server/review/mutations";
import { closeRound } from "@/lib/server/rounds/mutations";
import { updateWeighting } from "@/lib/server/weighting/mutations";
import { nextRound, seedStudy, value } from "../support/studies";
import { LIKELIHOOD, PROBABILITY, SEVERITY } from "./support/expert-page";
import { inspect } from "./support/inspect";
import { button, expect, test } from "./support/test";

test("every screen of the questionnaire is accessible and fits", async ({ page, expert }) => {
  test.slow();
  const { experts } = await seedStudy();
  await expert.open(experts[0].link);
  await inspect(page, "expert-welcome");
  await expert.go("Start");
  await expert.compare(LIKELIHOOD, SEVERITY, 3);
  await expert.compare(LIKELIHOOD, PROBABILITY, 1 / 3);
  await expert.compare(SEVERITY, PROBABILITY, 3);
  await expect(expert.consistency).toContainText("Answers conflict");
  await inspect(page, "expert-compare");
  await page.getByLabel("Or keep your answers, and say why").fill("It depends on the weather.");

  await expert.go("Next");
  await expect(expert.heading).toHaveText("Seal");
  await inspect(page, "expert-rate-empty");
  await expert.rate(LIKELIHOOD, 6.5, 8, 9.5);
  await expert.choose(SEVERITY, "A word");
  await expert.choose(SEVERITY, /^Critical/);
  await expert.rate(PROBABILITY, "1,000", 7, 6, 12);
  await expert.card(LIKELIHOOD).getByText("Add a reason, or say how sure you are").click();
  await inspect(page, "expert-rate");
  await expert.more(SEVERITY);
  await button(expert.card(SEVERITY), "Share my belief over several words").click();
  await expert.rate(PROBABILITY, 5, 7, 8, 8.5);
  await inspect(page, "expert-beliefs");

  await expert.go("All sections");
  await inspect(page, "expert-sections");
  await expert.open(experts[0].link, "table");
  await expect(page.getByRole("table")).toBeVisible();
  await inspect(page, "expert-table");
  await expert.open(experts[0].link, "excel");
  const buffer = Buffer.from("Item,Likelihood,Severity\nShaft,6-8,Critical");
  await page
    .getByLabel("Upload it")
    .setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText("2 answers to enter")).toBeVisible();
  await inspect(page, "expert-excel");
  await expert.go("Review and submit");
  await inspect(page, "expert-review");
  await expert.press("Mark the rest as outside my field");
  await expert.submit();
  await inspect(page, "expert-receipt");
});

test("a later round's screens are accessible and fit", async ({ page, expert }) => {
  const { experts, access, panel } = await seedStudy({ experts: 4 });
  for (const [at, member] of experts.entries()) {
    await member.answerAll({
      "rate/seal/L": value(3 + at),
      "compare/parameters/L/C": { form: "ratio", ratio: 1 + at / 3 },
    });
    await member.submit();
  }
  await releaseReason(access, experts[1].id, {
    question: "rate/seal/L",
    text: "It leaked twice last winter.",
  });
  await updateWeighting(access, {
    seeds: [{ id: "trips", name: "How many pump trips were logged last year?", truth: 12 }],
  });
  await nextRound(access);
  await experts[0].save({ "seed/trips": { form: "quantiles", points: [5, 10, 30] } });
  await experts[0].submit();
  await sendBack(access, experts[0].id, {
    note: "Did you mean the outer seal?",
    questions: ["rate/seal/L"],
  });
  await expert.open((await panel())[0].link);
  await inspect(page, "expert-sent-back");
  await expert.go("Start");
  await inspect(page, "expert-feedback");
  await expert.open(experts[0].link, "seed");
  await inspect(page, "expert-seeds");
});

test("the screens for trouble are accessible and fit", async ({ page, context, expert }) => {
  const { experts, access, round } = await seedStudy();
  await expert.open(experts[0].link, "rate/seal");
  await expect(expert.heading).toHaveText("Seal");
  await context.setOffline(true);
  await expert.rate(LIKELIHOOD, 3);
  await expect(expert.status).toHaveText("Offline: 1 waiting");
  await inspect(page, "expert-offline");

  await experts[0].save({ "rate/seal/L": value(9) });
  await context.setOffline(false);
  await expect(page.getByRole("button", { name: "Keep the other" })).toBeVisible();
  await inspect(page, "expert-conflict");

  await closeRound(access, round.id);
  await expert.press("Keep this one");
  await expect(expert.heading).toHaveText("This round has closed");
  await inspect(page, "expert-closed");
  await expert.open(experts[0].link.slice(0, -1));
  await expect(expert.heading).toHaveText("This link does not work");
  await inspect(page, "expert-dead-link");
});
