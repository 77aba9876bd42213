import { expect } from "@playwright/test";

const FORMS = ["One number", "A range", "Best guess + range", "Likely + full range"];

export const LIKELIHOOD = "Failure likelihood";
export const SEVERITY = "Consequence severity";
export const PROBABILITY = "Consequence probability";

/** The questionnaire, as an expert uses it. */
export class ExpertPage {
  constructor(page) {
    this.page = page;
    this.status = page.getByRole("status", { name: "Saving" });
    this.consistency = page.getByRole("status", { name: "Consistency" });
    this.heading = page.getByRole("heading", { level: 1 });
  }

  async open(link, screen = "") {
    await this.page.goto(screen ? `${link}#/${screen}` : link);
  }

  card(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  field(card, name) {
    return this.card(card).getByRole("textbox", { name, exact: true });
  }

  readBack(card) {
    return this.card(card).getByRole("status");
  }

  /** Unfolds a card's other forms, non-answers, reason and meanings. */
  async more(card) {
    await this.card(card).waitFor();
    const more = this.card(card).getByRole("button", { name: "More", exact: true });
    if (await more.isVisible()) await more.click();
  }

  /** Chooses a word, a score such as /^7 /, a form or a non-answer, under "More" if need be. */
  async choose(card, name) {
    const choice = this.card(card).getByRole("radio", { name, exact: typeof name === "string" });
    await this.card(card).waitFor();
    if ((await choice.count()) === 0) await this.more(card);
    await choice.check();
  }

  /** Answers with a word, whichever form the card has opened in. */
  async say(card, word) {
    await this.card(card).waitFor();
    if ((await this.card(card).getByRole("radiogroup").count()) === 0)
      await this.choose(card, "A word");
    await this.choose(card, word);
  }

  async rate(card, ...points) {
    await this.choose(card, FORMS[points.length - 1]);
    for (const [at, point] of points.entries())
      await this.card(card).getByRole("textbox").nth(at).fill(String(point));
  }

  /** `times` is how many times as important the first is. */
  async compare(first, second, times) {
    const card = `${first} or ${second}`;
    if (times === 1) return this.choose(card, "Equal");
    await this.choose(card, times > 1 ? first : second);
    const strength = Math.max(times, 1 / times);
    if (Number.isInteger(strength)) return this.choose(card, new RegExp(`^${strength}×`));
    await this.card(card).getByText("Add a reason, or an exact number").click();
    await this.field(card, "Exactly how many times as important").fill(
      times > 1 ? String(times) : `1/${times}`,
    );
  }

  go(name) {
    return this.page.getByRole("link", { name, exact: true }).first().click();
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  saved() {
    return expect(this.status).toHaveText("Saved");
  }

  async submit() {
    await this.press("Submit my answers");
    await expect(this.heading).toHaveText("Thank you");
    return this.page.getByTestId("receipt").textContent();
  }
}
