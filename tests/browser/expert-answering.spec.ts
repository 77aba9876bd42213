import { seedStudy, value } from "../support/studies";
import { LIKELIHOOD, PROBABILITY, SEVERITY } from "./support/expert-page";
import { button, expect, test } from "./support/test";

test("on a slow line, Start waits for the scripts and then works at the first tap", async ({
  page,
  expert,
}) => {
  const { experts } = await seedStudy();
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/*.js", (route) => released.then(() => route.continue()));
  await page.goto(experts[0].link, { waitUntil: "commit" });
  await expect(page.getByRole("link", { name: "Start" })).toHaveCSS("pointer-events", "none");
  release();
  await expert.go("Start");
  await expect(expert.heading).toHaveText("What matters most to risk");
});

test("handles follow finger, mouse and keyboard, in step with the fields and the words", async ({
  page,
  expert,
  hasTouch,
}) => {
  const { experts } = await seedStudy();
  await expert.open(experts[0].link, "rate/seal");
  await expect(expert.heading).toHaveText("Seal");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await expert.choose(LIKELIHOOD, "Best guess + range");
  const area = expert.card(LIKELIHOOD).getByTestId("scale-area");
  const { width } = await area.boundingBox();
  await area[hasTouch ? "tap" : "click"]({ position: { x: width / 2, y: 40 } });
  await expect(expert.readBack(LIKELIHOOD)).toContainText("most likely 5, and between 4 and 6");

  const handle = (name) => expert.card(LIKELIHOOD).getByRole("slider", { name });
  const box = await handle("Most likely").boundingBox();
  const x = box.x + box.width / 2;
  const y = box.y + box.height / 2;
  if (hasTouch) {
    const device = await page.context().newCDPSession(page);
    for (const [type, share] of [
      ["touchStart", 0],
      ["touchMove", 0.15],
      ["touchMove", 0.3],
      ["touchEnd"],
    ]) {
      await device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: share === undefined ? [] : [{ x: x + share * width, y }],
      });
    }
  } else {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 0.3 * width, y, { steps: 4 });
    await page.mouse.up();
  }
  await expect(expert.field(LIKELIHOOD, "Most likely")).toHaveValue("8");
  await expect(expert.field(LIKELIHOOD, "Highest plausible")).toHaveValue("8");
  for (const key of ["End", ...Array(5).fill("ArrowLeft")])
    await handle("Highest plausible").press(key);
  await expert.field(LIKELIHOOD, "Lowest plausible").fill("6,5");
  await expect(handle("Lowest plausible")).toHaveAttribute("aria-valuenow", "6.5");
  await expect(expert.readBack(LIKELIHOOD)).toHaveText(
    "most likely 8, and between 6.5 and 9.5: mainly Reasonably frequent to Frequent",
  );

  await expert.choose(LIKELIHOOD, "A range");
  await expect(expert.readBack(LIKELIHOOD)).toContainText("anywhere between 6.5 and 9.5");
  await expert.card(LIKELIHOOD).getByText("Add a reason, or say how sure you are").click();
  await expert.card(LIKELIHOOD).getByLabel("How sure are you?").fill("80");
  await expert.field(LIKELIHOOD, "Your reason (optional)").pressSequentially("Seen twice.");
  await expert.choose(SEVERITY, "A word");
  await expert.more(SEVERITY);
  await button(expert.card(SEVERITY), "Share my belief over several words").click();
  await expert.field(SEVERITY, "Critical (%)").fill("60");
  await expert.field(SEVERITY, "Catastrophic (%)").fill("50");
  await expect(expert.card(SEVERITY).getByRole("alert")).toContainText("add up to 110%");
  await expert.field(SEVERITY, "Catastrophic (%)").fill("20");
  await expert.choose(PROBABILITY, "I don't know");
  await expert.saved();
  expect((await experts[0].read()).entries).toMatchObject({
    "rate/seal/L": {
      answer: { form: "interval", points: [6.5, 9.5], confidence: 0.8 },
      rationale: "Seen twice.",
    },
    "rate/seal/C": { answer: { form: "beliefs", beliefs: { critical: 0.6, catastrophic: 0.2 } } },
    "rate/seal/P": { answer: { form: "unknown" } },
  });
});

test("fields say what they understood, and an error keeps the typing and holds up the submit", async ({
  page,
  expert,
}) => {
  const { experts } = await seedStudy();
  await experts[0].answerAll();
  await expert.open(experts[0].link, "rate/seal");
  const card = expert.card(LIKELIHOOD);
  const field = expert.field(LIKELIHOOD, "Your number");
  await field.fill("1e-3");
  await expect(card.getByText("Read as 0.001")).toBeVisible();
  await field.fill("1,000");
  await expect(card.getByRole("alert")).toHaveText("Does “1,000” mean 1 or 1000?");
  await expert.press("I mean 1");
  await expect(field).toHaveValue("1");
  await field.selectText();
  await field.pressSequentially("75");
  await expect(expert.readBack(LIKELIHOOD)).toContainText("your answer stays: exactly 1:");
  await expect(card.getByRole("alert")).toHaveText(
    "75 is off the scale. Enter a number from 0 to 10.",
  );
  await expect(expert.status).toHaveText("1 unfinished");

  await page.reload();
  await expect(field).toHaveValue("75");
  await expert.open(experts[0].link, "review");
  await expect(button(page, "Submit my answers")).toBeDisabled();
  await expert.go("Seal Unfinished change");
  await field.press("End");
  await field.press("ArrowLeft");
  await field.pressSequentially(",");
  await expect(field).toHaveValue("7,5");
  await expert.saved();
  expect(await experts[0].answerTo("rate/seal/L")).toEqual(value(7.5));
});

test("sections in any order, Back, skipping a subsystem, printing and reopening", async ({
  page,
  expert,
}) => {
  const { experts } = await seedStudy({ model: { weights: {} } });
  await expert.open(experts[0].link);
  await expect(page.getByText("0 of 9 · about 3 min left")).toBeVisible();
  await expert.go("Start");
  await expert.rate(LIKELIHOOD, 2);
  await expert.go("All sections");
  await expert.press("Outside my field in Pump");
  await expert.press("Undo: 5 questions skipped");
  await expect(page.getByRole("link", { name: "Seal 1 of 3" })).toBeVisible();
  await expert.press("Outside my field in Pump");
  await expect(page.getByText("6 of 9 · about 1 min left")).toBeVisible();
  await expert.go("Tank Not started");
  await expert.press("Not my field");
  await page.goBack();
  await expect(expert.heading).toHaveText("All sections");
  await page.goBack();
  await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("2");

  await expert.open(experts[0].link, "review");
  const receipt = await expert.submit();
  expect(Object.keys((await experts[0].read()).entries)).toHaveLength(9);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("exactly 2: Very low")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await expert.press("Reopen to make changes");
  await expert.go("Change Seal");
  await expert.rate(LIKELIHOOD, 3);
  await expert.open(experts[0].link, "review");
  expect(await expert.submit()).not.toBe(receipt);
  expect(await experts[0].answerTo("rate/seal/L")).toEqual(value(3));
});

test("a questionnaire can be finished by keyboard alone", async ({ page, expert }) => {
  const { experts } = await seedStudy({ model: { items: [{ id: "seal", name: "Seal" }] } });
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reached ${target}`);
  };
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const follow = (name) =>
    tabTo(page.getByRole("link", { name, exact: true })).then(() => keys("Enter"));
  const firstChoice = (card) => tabTo(expert.card(card).getByRole("radio").first());

  await expert.open(experts[0].link);
  await follow("Start");
  await firstChoice(`${LIKELIHOOD} or ${SEVERITY}`);
  await keys("ArrowRight");
  for (const first of [LIKELIHOOD, SEVERITY]) {
    await firstChoice(`${first} or ${PROBABILITY}`);
    await keys("Space", "Tab", "ArrowRight");
  }
  await follow("Next");
  await firstChoice(LIKELIHOOD);
  await keys("ArrowRight");
  await firstChoice(SEVERITY);
  await keys("ArrowRight", "ArrowRight", "ArrowRight", "Tab", "Enter");
  await tabTo(expert.card(SEVERITY).getByRole("slider", { name: "Highest plausible" }));
  await keys("End");
  await tabTo(button(expert.card(PROBABILITY), "More"));
  await keys("Enter");
  await tabTo(expert.card(PROBABILITY).getByLabel("I don't know"));
  await keys("Space");
  await follow("Review and submit");
  await tabTo(button(page, "Submit my answers"));
  await keys("Enter");
  await expect(expert.heading).toHaveText("Thank you");
  await expect(expert.heading).toBeFocused();
  expect((await experts[0].read()).entries).toMatchObject({
    "compare/parameters/L/P": { answer: { ratio: 3 } },
    "rate/seal/L": { answer: { term: "low" } },
    "rate/seal/C": { answer: { points: [6, 7.5, 10] } },
  });
});

test("500 items are rated in the grid by keyboard and by pasting @wide", async ({
  page,
  context,
  expert,
}) => {
  const items = Array.from({ length: 500 }, (_, at) => ({ id: `i${at}`, name: `Item ${at}` }));
  const { experts } = await seedStudy({
    model: { items, weights: {}, given: { "rate/i1/L": value(1) } },
  });
  const cell = (label) => page.locator(`[aria-label="${label}"]`);
  const paste = async (text) => {
    await page.evaluate((block) => navigator.clipboard.writeText(block), text);
    await page.keyboard.press("ControlOrMeta+V");
  };
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await expert.open(experts[0].link, "table");
  await cell(`Item 0: ${LIKELIHOOD}`).focus();
  await page.keyboard.type("(6.5, 8, 9.5)");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("critical\n6-8");
  await page.keyboard.press("Tab");
  await page.keyboard.type("?");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type("n/a");
  await cell(`Item 0: ${LIKELIHOOD}`).press("Enter");
  await expect(cell(`Item 2: ${LIKELIHOOD}`)).toBeFocused();

  await cell(`Item 4: ${SEVERITY}`).pressSequentially("8-6");
  await expect(page.locator("header [role=status]")).toHaveText("1 unfinished");
  expect(await experts[0].answerTo("rate/i4/C")).toBeFalsy();
  await cell(`Item 2: ${LIKELIHOOD}`).focus();
  await paste("1\t2\t3\t4\n");
  await expect(page.getByText("Nothing was pasted")).toBeVisible();
  await paste("1\t2\r\n");
  await page.getByText("Undo", { exact: true }).click();
  await expect(cell(`Item 2: ${LIKELIHOOD}`)).toHaveValue("");
  await cell(`Item 2: ${LIKELIHOOD}`).focus();
  await paste(
    items
      .slice(2)
      .map((_, at) => `${at === 1 ? "often" : "7,5"}\t[2, 4]\tLikely`)
      .join("\r\n"),
  );
  await expect(page.getByText("Pasted 1,494 cells. 1 could not be read")).toBeVisible();
  await cell(`Item 3: ${LIKELIHOOD}`).fill("9");
  await expect(page.locator("header [role=status]")).toHaveText("Saved");
  const { entries } = await experts[0].read();
  expect(Object.values(entries).filter(({ answer }) => answer)).toHaveLength(1499);
  expect(
    ["i0/L", "i0/C", "i0/P", "i1/C", "i1/P", "i3/L", "i499/L"].map(
      (key) => entries[`rate/${key}`].answer,
    ),
  ).toEqual([
    { form: "triangle", points: [6.5, 8, 9.5] },
    { form: "term", term: "critical" },
    { form: "abstain" },
    { form: "interval", points: [6, 8] },
    { form: "unknown" },
    value(9),
    value(7.5),
  ]);
});
