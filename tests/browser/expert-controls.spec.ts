import { addControl, setControlStatus } from "@/lib/server/controls/mutations";
import { C, L, ratedStudy } from "../support/control-rounds";
import { nextRound, seedStudy, value } from "../support/studies";
import { LIKELIHOOD, SEVERITY } from "./support/expert-page";
import { inspect } from "./support/inspect";
import { button, expect, link, signIn, test } from "./support/test";

const WIDE = { width: 1280, height: 800 };

test("the panel rates controls on a phone, and one that is done is adopted", async ({
  app,
  page,
  expert,
  otherDevice,
}) => {
  const study = await ratedStudy(2);
  const [one] = study.experts;
  await addControl(study.access, { name: "Level alarm", affects: ["tank", "shaft"] });
  const desk = await otherDevice();
  const base = `${app.url}/studies/${study.id}`;
  await desk.setViewportSize(WIDE);
  await signIn(desk, study.account, app.url);
  await desk.goto(`${base}/controls`);
  await button(desk, "Ask the panel").click();
  await expect(desk.getByRole("dialog")).toContainText("This closes round 1");
  await inspect(desk, "controls-ask");
  await button(desk, "Open round 2").click();
  await expect(desk.getByText("Round 2, on controls, is open")).toBeVisible();

  await expert.open(one.link);
  await expect(page.getByText("This round asks what 2 controls would change")).toBeVisible();
  await inspect(page, "controls-welcome");
  await expert.go("Start");
  await expect(page.getByText("Suppose that Guard is in place.")).toBeVisible();
  await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("6.125");
  await inspect(page, "controls-rating");
  await expert.rate(SEVERITY, 9);
  await expert.card(SEVERITY).getByRole("button", { name: "Clear" }).click();
  await expect(expert.field(SEVERITY, "Your number")).toHaveValue("5");
  await expert.rate(LIKELIHOOD, 2);
  await expert.saved();
  expect(await one.answerTo(`with/guard/${L}`)).toEqual(value(2));
  expect(await one.answerTo(`with/guard/${C}`)).toEqual(value(5));
  await expert.go("Next");
  await expect(expert.heading).toHaveText("Tank");
  await expert.go("No change");
  await expect(expert.heading).toHaveText("Shaft");

  await page.setViewportSize(WIDE);
  await expert.go("Rate all items in a table");
  await expert.press("No change to Shaft, with “Level alarm”");
  await inspect(page, "controls-grid");
  await page.setViewportSize({ width: 375, height: 667 });
  await expert.go("Review and submit");
  await expect(page.getByText("(no change)")).toHaveCount(8);
  await inspect(page, "controls-review");
  await expert.submit();

  await desk.goto(`${base}/review`);
  await link(desk, "Guard").click();
  await expect(desk.getByText("Expert 2 rated it only as it is today.")).toBeVisible();
  await inspect(desk, "controls-re-ratings");
  await setControlStatus(study.access, "guard", "done");
  await desk.goto(`${base}/controls`);
  await link(desk, "Adopt its ratings").click();
  await expect(desk.getByText("Expert 2 has not submitted there")).toBeVisible();
  await inspect(desk, "controls-adopt");
  await button(desk, "Adopt these ratings").click();
  await desk.waitForURL("**/controls");
  await desk.goto(`${base}/rounds`);
  await expect(desk.getByText("On controls: “Guard” and “Level alarm”")).toBeVisible();
  await expect(desk.getByText("Adopted the ratings with “Guard”")).toBeVisible();
  await inspect(desk, "controls-rounds");
});

test("a row of several states starts from the present answers, whatever they were", async ({
  page,
  expert,
}) => {
  const nodes = [{ id: "sea", name: "Sea", states: ["calm", "rough", "storm"], parents: [] }];
  const study = await seedStudy({ model: { method: "bayesian-network", nodes }, experts: 1 });
  const [one] = study.experts;
  await one.answerAll({ "chance/sea/storm": { form: "unknown" } });
  await one.submit();
  await addControl(study.access, { name: "Breakwater", affects: ["sea"] });
  await nextRound(study.access, { controls: ["breakwater"] });
  await expert.open(one.link, "with/breakwater/node/sea");
  await expect(page.getByRole("region", { name: "Cases" })).not.toContainText("Not answered");
  await inspect(page, "controls-states");
  await expert.go("No change");
  await expert.submit();
  expect(await one.answerTo("with/breakwater/chance/sea/calm")).toEqual(value(0.5));
  expect(await one.answerTo("with/breakwater/chance/sea/storm")).toEqual({ form: "unknown" });
});
