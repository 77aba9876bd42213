import { winchExample } from "@/lib/methods/fault-tree/templates";
import { collisionExample } from "@/lib/methods/network/templates";
import { addExperts } from "@/lib/server/panel/mutations";
import { viewPanel } from "@/lib/server/responses/panel-view";
import { findStudyAccess } from "@/lib/server/studies/access";
import { createExample } from "@/lib/server/workflows/store-study";
import { entangledTree, MADE_UP_XML } from "../support/causal";
import { newFacilitator, nextRound, seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, downloadedText, expect, link, openPage, signIn, test } from "./support/test";

const saved = (page) => expect(page.getByRole("status", { name: "Saving" })).toHaveText("Saved");
const box = (page, name) =>
  page
    .getByRole("group", { name: /^Diagram/ })
    .getByRole("button", { name: new RegExp(`^${name}`) });

async function add(page, field, name) {
  await page.getByLabel(field).fill(name);
  await page.keyboard.press("Enter");
}

/**
 * Creates a study through the page. Returns the function that opens a round with one expert, and
 * gives their link.
 */
async function start(page, template) {
  const account = await newFacilitator();
  await signIn(page, account);
  await link(page, "New study").click();
  await page.getByLabel("Title").fill("Made up");
  await page.getByRole("radio", { name: template }).check();
  await button(page, "Create study").click();
  await page.waitForURL("**/model");
  const study = page.url().split("/").at(-2);
  const invite = async () => {
    await saved(page);
    const access = await findStudyAccess(account, { study });
    await addExperts(access, [{ name: "Expert 1", email: "", weight: 1 }]);
    return (await viewPanel(access, await nextRound(access)))[0].link;
  };
  return { invite, results: `/studies/${study}/results` };
}

async function openExample(page, example) {
  const account = await newFacilitator();
  const id = await createExample(account, example);
  await signIn(page, account);
  await page.goto(`/studies/${id}/results`);
}

test("a fault tree with a shared event is built, elicited and exported @wide", async ({
  page,
  expert,
}) => {
  const { invite, results } = await start(page, /Fault tree$/);
  await page.getByLabel("Name of the gate").fill("No cooling");
  await page.getByRole("radio", { name: /^AND/ }).check();
  for (const train of ["A", "B"]) {
    await box(page, "No cooling").click();
    await add(page, "New gate below it", `Train ${train}`);
    await add(page, "New event below it", `Pump ${train}`);
  }
  await add(page, "New event below it", "Power");
  await add(page, "New event below it", "Power");
  await expect(page.getByText("More than one event is called “Power”")).toBeVisible();
  await button(page, "Undo").click();
  await add(page, "New event below it", "Mistake");
  // A scroll between pressing and moving would start no drag.
  await page.getByRole("group", { name: /^Diagram/ }).scrollIntoViewIfNeeded();
  await box(page, "Power").dragTo(box(page, "Train A"));
  await expect(box(page, "Power")).toHaveAccessibleName(/under Train A/);
  await box(page, "Train B").click();
  await page.getByLabel("Also feed it from").selectOption({ label: "Power" });
  await page.getByLabel("Move it under").selectOption({ label: "Train A" });
  await box(page, "Train A").click();
  await page.getByLabel("Move it under").selectOption({ label: "Train B" });
  await expect(page.getByText("That would make a cycle: Train B leads to Train A.")).toBeVisible();
  await box(page, "No cooling").click();
  for (const key of ["Control+z", "ArrowDown", "ArrowRight", "ArrowDown", "ArrowRight"])
    await page.keyboard.press(key);
  await expect(box(page, "Mistake")).toBeFocused();
  await page.keyboard.press("Delete");
  await expect(page.getByText("3 questions")).toBeVisible();
  await page.getByRole("tab", { name: "Known values" }).click();
  await page.getByRole("group", { name: "Power" }).getByRole("textbox").fill("5");
  await page.getByRole("tab", { name: "Tree" }).click();
  await button(page, "Cancel").click();
  await page.getByRole("group", { name: "Power" }).getByRole("textbox").fill("1%");
  await expect(page.getByText("2 questions")).toBeVisible();

  const asked = "How likely is this to happen in one day of operation?";
  await expert.open(await invite(), "event/pump-a");
  await expert.rate(asked, "1 in 20", "0.1", "2e-1");
  await expect(expert.readBack(asked)).toHaveText(
    "most likely 1 in 10 days, and between 1 in 20 days and 1 in 5 days",
  );
  await expert.go("Next");
  await expert.choose(asked, "A range");
  await page.getByLabel("Give it as").selectOption("year");
  await expert.field(asked, "Shortest plausible").fill("2");
  await expert.field(asked, "Longest plausible").fill("5");
  await expect(expert.readBack(asked)).toHaveText(
    "anywhere between once in 5 years and once in 2 years",
  );
  await expert.saved();
  await page.reload();
  await expect(expert.field(asked, "Shortest plausible")).toHaveValue("2");
  await inspect(page, "times-between-failures");
  await expert.choose(asked, "One number");
  await page.getByLabel("Give it as").selectOption("day");
  await expert.field(asked, "Your number").fill("5");
  await expert.go("Review and submit");
  await expert.submit();

  await page.goto(results);
  await button(page, "Synthesise").click();
  // .01 + .99 × .1 × .2, where counting the power twice would give 2.27%.
  await expect(page.getByTestId("conclusion")).toContainText(
    "No cooling: most likely 2.98% in one day",
  );
  await expect(page.getByRole("region", { name: "Minimal cut sets" }).getByRole("row")).toHaveText([
    /Events/,
    "Pump A AND Pump B2%",
    "Power1%",
  ]);
  expect(await downloadedText(page, link(page, "Open-PSA (XML)"))).toContain(
    '<float value="0.2"/>',
  );

  await openPage(page, "Model");
  await button(page, "Import or export Open-PSA").click();
  await page.getByLabel("Import Open-PSA").setInputFiles(
    MADE_UP_XML.map((text, at) => ({
      name: `${at}.xml`,
      mimeType: "text/xml",
      buffer: Buffer.from(text),
    })),
  );
  await button(page, "Put it in place of this model").click();
  await saved(page);
  await openPage(page, "Overview");
  await expect(page.getByText("The result is out of date.")).toBeVisible();
  await openPage(page, "Results");
  await button(page, "Synthesise again").click();
  await expect(page.getByTestId("conclusion")).toContainText("most likely 3.77%");
});

test("a network is built, elicited and explored backwards @wide", async ({ page, expert }) => {
  const { invite, results } = await start(page, /Bayesian network$/);
  for (const name of ["Storm", "Delay"]) await add(page, "New node", name);
  await page.getByLabel("As a clause in questions").first().fill("the ferry is late");
  await box(page, "Storm").dragTo(box(page, "Delay"));
  await expect(page.getByText("3 questions")).toBeVisible();
  await box(page, "Storm").click();
  await page.getByRole("checkbox", { name: "Delay" }).click();
  await expect(page.getByText("That would make a cycle: Storm → Delay → Storm.")).toBeVisible();
  await page.getByRole("tab", { name: "Queries" }).click();
  await page.getByLabel("Add a query for").selectOption("Storm: yes");
  await page.getByLabel("Given that").selectOption("Delay: yes");

  await expert.open(await invite(), "node/storm");
  const storm = "How likely is it that “Storm” happens?";
  await expert.choose(storm, "A word");
  await expert.choose(storm, /^Very unlikely/);
  await expert.press("Give a range");
  await expert.field(storm, "Most likely").fill("20%");
  await expert.go("Next");
  await expert.rate("Suppose “Storm” happens. How likely is it that the ferry is late?", "0,8");
  await expert.press("Next case");
  await expect(page.getByRole("region", { name: "Cases" })).toContainText("Storm: yes80%");
  await expert.rate(
    "Suppose “Storm” does not happen. How likely is it that the ferry is late?",
    "1 in 10",
  );
  await expert.go("Review and submit");
  await expert.submit();

  await page.goto(results);
  await button(page, "Synthesise").click();
  await expect(page.getByTestId("conclusion")).toHaveText(
    "Given that the ferry is late, the probability that “Storm” happens is most likely 66.7%, and between 29.6% and 77.4%.",
  );
  const state = (node, name) =>
    page.getByRole("group", { name: node, exact: true }).getByRole("button", { name });
  await state("Delay", /^no/).click();
  await expect(state("Storm", /^yes/)).toHaveText("yes 20% → 5.26%");
  await expect(page.getByRole("list", { name: /^Inputs by/ })).toHaveText("Storm100%");
  await page.getByText("Show the sweep's numbers").click();
  await expect(page.getByRole("row", { name: "50% 18.2% 18.2%" })).toBeVisible();
  await button(page, "Open a round on the top inputs").click();
  await button(page, "Open round 2").click();
  await page.waitForURL("**/panel");
  await openPage(page, "Rounds");
  await expect(page.getByText("1 section, opened")).toBeVisible();
});

test("a long synthesis shows its progress and can be cancelled @wide", async ({ page }) => {
  const { id, account } = await seedStudy({ experts: 0, model: entangledTree(), open: false });
  await signIn(page, account);
  await page.goto(`/studies/${id}/results`);
  await button(page, "Synthesise").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByText("There is nobody to wait for.")).toBeVisible();
});

test("the screens of a fault tree are accessible and fit", async ({ page, expert }) => {
  await openExample(page, "fault-tree");
  await expect(page.getByRole("cell", { name: "Very important Filter choked" })).toBeVisible();
  await inspect(page, "tree-results");
  await link(page, "Filter choked").first().click();
  await expect(page.getByText("is 7.333, rank 1.")).toBeVisible();
  await inspect(page, "tree-event");
  await openPage(page, "Trust");
  await expect(page.getByTestId("trust")).toContainText("Only one set of answers counts");
  await openPage(page, "Model");
  for (const tab of ["Tree", "Risk matrix"]) {
    await page.getByRole("tab", { name: tab }).click();
    await inspect(page, `tree-${tab.split(" ")[0].toLowerCase()}`);
  }
  await expert.open(
    (await seedStudy({ experts: 1, model: winchExample().model })).experts[0].link,
    "event/pipe",
  );
  await page.getByRole("radio", { name: "Best guess + range" }).check();
  await page.getByTestId("scale-area").click();
  await page.getByRole("slider", { name: "Most likely" }).press("ArrowRight");
  await expect(page.getByRole("textbox", { name: "Most likely" })).toHaveValue("0.11%");
  await expert.choose("Severity: Catch", "Critical");
  await expert.saved();
  await inspect(page, "tree-question");
});

test("the screens of a network are accessible and fit", async ({ page, expert }) => {
  await openExample(page, "bayesian-network");
  await expect(page.getByRole("list", { name: "Queries" })).toContainText(
    "Tight: 43.4% to 49.4% Paper's: 32.3% to 66.3%",
  );
  await page
    .getByRole("group", { name: "Injury or loss of life" })
    .getByRole("button")
    .first()
    .click();
  await expect(page.getByText("40% → 46.2%")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await inspect(page, "network-results");
  await link(page, "Collision").first().click();
  await expect(page.getByText("Used: most likely 25%, in a range of 24% to 26%")).toBeVisible();
  await openPage(page, "Trust");
  await expect(page.getByTestId("trust")).toContainText("The input that most widens");
  await openPage(page, "Model");
  await box(page, "Collision").click();
  await inspect(page, "network-editor");
  const [first] = (await seedStudy({ experts: 1, model: collisionExample().model })).experts;
  await first.save({ "chance/Z/yes/yes/yes": { form: "term", term: "quite-likely" } });
  await expert.open(first.link, "node/Z");
  await page.getByRole("radio", { name: "A word" }).check();
  await inspect(page, "network-question");
});
