import { FMEA_MODEL } from "@/lib/methods/rating/templates/fmea";
import { setOfferedForms } from "@/lib/server/studies/offered-forms";
import { seedStudy, value } from "../support/studies";
import { LIKELIHOOD, PROBABILITY, SEVERITY } from "./support/expert-page";
import { inspect } from "./support/inspect";
import { button, expect, signIn, test } from "./support/test";

const MAX_TAPS = 40;
const CARDS = [LIKELIHOOD, SEVERITY, PROBABILITY];

async function centreOf(target) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, hasTouch, from, to) {
  if (!hasTouch) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up();
    return;
  }
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    device.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  await touch("touchMove", { x: (from.x + to.x) / 2, y: from.y });
  await touch("touchMove", to);
  await touch("touchEnd");
}

test("ten items of three ratings take 40 taps, with nothing to scroll and nothing that moves @narrow", async ({
  page,
  expert,
}) => {
  const items = Array.from({ length: 10 }, (_, at) => ({ id: `i${at}`, name: `Item ${at}` }));
  const { experts, model } = await seedStudy({ model: { items, weights: {} } });
  await expert.open(experts[0].link, "rate/i0");
  await expect(page.getByRole("radiogroup")).toHaveCount(3);
  await page.evaluate(() => {
    window.gestures = { pointerdown: 0, scroll: 0 };
    for (const type in window.gestures) addEventListener(type, () => window.gestures[type]++, true);
  });
  // At a point on the screen, since a locator's own tap would scroll to its target.
  const tap = ({ x, y }) => page.touchscreen.tap(x, y);
  const onward = page.getByRole("navigation", { name: "Sections" }).getByRole("link").last();
  const expected = {};
  let tallest = 0;
  for (const [at, { id, name }] of items.entries()) {
    await expect(expert.heading).toHaveText(name);
    await expect(page.getByRole("radiogroup")).toHaveCount(3);
    const lastCard = await expert.card(PROBABILITY).boundingBox();
    for (const scale of model.parameters) {
      const term = scale.terms[at % scale.terms.length];
      await tap(await centreOf(expert.card(scale.name).getByLabel(term.name, { exact: true })));
      await expect(expert.readBack(scale.name)).toHaveText(`${term.name}: ${term.description}`);
      expected[`rate/${id}/${scale.id}`] = { answer: { form: "term", term: term.id } };
    }
    expect(await expert.card(PROBABILITY).boundingBox()).toEqual(lastCard);
    const next = await onward.boundingBox();
    expect(lastCard.y + lastCard.height).toBeLessThanOrEqual(next.y);
    tallest = Math.max(
      tallest,
      lastCard.y + lastCard.height - (await expert.card(LIKELIHOOD).boundingBox()).y,
    );
    await tap(await centreOf(onward));
  }
  await expect(page.getByText("Everything is answered")).toBeVisible();
  const { pointerdown, scroll } = await page.evaluate(() => window.gestures);
  console.log(`Ten items took ${pointerdown} taps. Three ratings are ${tallest} px tall.`);
  expect(pointerdown).toBeLessThanOrEqual(MAX_TAPS);
  expect(scroll).toBe(0);
  expect(tallest).toBeLessThanOrEqual(520);
  await expert.saved();
  expect((await experts[0].read()).entries).toMatchObject(expected);
});

test("a second tap corrects a score, a drag or a button widens it, and a change of form can be undone", async ({
  page,
  expert,
  hasTouch,
}) => {
  const { experts } = await seedStudy({
    model: { ...FMEA_MODEL, items: [{ id: "seal", name: "Seal" }] },
  });
  const card = expert.card("Severity");
  const score = (number) => card.getByRole("radio", { name: new RegExp(`^${number} `) });
  const stored = () => expect.poll(() => experts[0].answerTo("rate/seal/S"));
  await expert.open(experts[0].link, "rate/seal");
  await score(2).check();
  await score(9).check();
  await stored().toEqual({ form: "term", term: "9" });

  await drag(page, hasTouch, await centreOf(score(6)), await centreOf(score(4)));
  await stored().toEqual({ form: "interval", points: [4, 6] });
  await page.reload();
  await expect(expert.readBack("Severity")).toContainText("anywhere between 4 and 6");
  await inspect(page, "expert-scores");

  await score(8).check();
  await button(card, "Give a range").click();
  await expect(expert.readBack("Severity")).toContainText("most likely 8, and between 7 and 9");
  await button(card, "Undo").click();
  await expect(score(8)).toBeChecked();

  await expert.rate("Severity", 2, 3, 5, 9);
  await expert.choose("Severity", "One number");
  await expert.choose("Severity", "A word");
  await expect(expert.readBack("Severity")).toContainText(
    "most likely 3 to 5, and between 2 and 9",
  );
  await stored().toEqual({ form: "trapezoid", points: [2, 3, 5, 9] });
});

test("the last form is remembered, within those that the facilitator offers @narrow", async ({
  app,
  page,
  expert,
  otherDevice,
}) => {
  const { experts, id, account, access } = await seedStudy();
  await expert.open(experts[0].link, "rate/seal");
  await expert.choose(LIKELIHOOD, "One number");
  await expect(expert.status).toHaveText("Saves as you go");
  await expect(expert.field(SEVERITY, "Your number")).toBeVisible();
  await expert.field(LIKELIHOOD, "Your number").fill("4");
  await expert.go("Next");
  await page.reload();
  for (const card of CARDS) await expect(expert.field(card, "Your number")).toHaveValue("");

  const desk = await otherDevice();
  await signIn(desk, account, app.url);
  await desk.goto(`${app.url}/studies/${id}/panel`);
  await button(desk, "Ways to answer").click();
  for (const form of ["One number", "Best guess + range"]) await desk.getByLabel(form).uncheck();
  await inspect(desk, "offered-forms");
  await button(desk, "Save").click();
  await expect(button(desk, "Ways to answer: 4 of 6")).toBeVisible();

  await page.reload();
  await expect(page.getByRole("radiogroup")).toHaveCount(3);
  await expert.more(LIKELIHOOD);
  await expect(page.getByRole("radio", { name: "A range" })).toBeVisible();
  await expect(page.getByRole("radio", { name: "One number" })).toHaveCount(0);

  await setOfferedForms(access, ["term"]);
  await expert.open(experts[0].link, "rate/seal");
  await page.reload();
  await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("4");
  await expert.choose(SEVERITY, "Critical");
  await expect(button(page, "Give a range")).toHaveCount(0);

  await expert.open(experts[0].link, "table");
  await page.getByLabel(`Tank: ${SEVERITY}`).fill("6-8");
  await expect(page.getByRole("table").getByText("This study takes only: A word.")).toBeVisible();
  await page.getByLabel(`Tank: ${SEVERITY}`).fill("?");
  await expert.saved();
  expect(await experts[0].answerTo("rate/seal/L")).toEqual(value(4));
});
