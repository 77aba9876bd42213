import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { LANGUAGES } from "@/lib/shared/i18n/languages";
import { seedStudy } from "../support/studies";
import { inspect } from "./support/inspect";
import { button, expect, test } from "./support/test";

const zh = translatorFor("zh");
const de = translatorFor("de");

/** From the page's own words, the engine's read-backs and the server's questions. */
const SAMPLES = ["welcome.privacyTitle", "notation.mustRise", "asking.parametersTitle"];
const ONE_ITEM = { items: [{ id: "seal", name: "密封泄漏" }] };

async function switchTo(page, from, name) {
  await page.locator("summary", { hasText: from("questionnaire.language") }).click();
  await button(page, name).click();
}

test.describe("in a Traditional Chinese browser", () => {
  test.use({ locale: "zh-TW" });

  test("a questionnaire is finished in Chinese, and no other language is loaded @narrow", async ({
    page,
    expert,
  }) => {
    const { experts } = await seedStudy({
      model: { ...ONE_ITEM, weights: { parameters: "compare" } },
    });
    const bodies = [];
    page.on("response", (response) => bodies.push(response.text().catch(() => "")));
    await page.goto(experts[0].link, { waitUntil: "networkidle" });
    const loaded = (await Promise.all(bodies)).join();
    for (const key of SAMPLES)
      expect(
        LANGUAGES.filter((language) => loaded.includes(translatorFor(language)(key))),
        key,
      ).toEqual(["zh"]);
    await expect(page.locator("html")).toHaveAttribute("lang", "zh-Hans");
    await expect(page).toHaveTitle("您的问卷 · Credence");
    await inspect(page, "chinese-welcome");

    await expert.go("开始");
    const pairs = page.getByRole("region", { name: /还是/ });
    const onward = page.getByRole("navigation").getByRole("link").last();
    await expect(pairs).toHaveCount(3);
    for (const pair of (await pairs.all()).slice(0, 2)) {
      await pair.getByRole("radio").first().check();
      await pair.getByRole("radio", { name: /^3×/ }).check();
      await expect(pair.getByRole("status")).toContainText("稍微更重要（3×）");
    }
    await pairs.last().getByRole("radio", { name: "同等" }).check();
    await expect(page.getByRole("status", { name: "一致性" })).toContainText("回答前后一致");
    await inspect(page, "chinese-comparisons");

    await onward.click();
    await expect(page.getByRole("radiogroup")).toHaveCount(3);
    for (const words of await page.getByRole("radiogroup").all())
      await words.getByRole("radio").nth(1).check();
    await inspect(page, "chinese-ratings");
    await onward.click();
    await expert.press("提交我的回答");
    await expect(expert.heading).toHaveText("谢谢");
    await inspect(page, "chinese-submitted");
    expect(await experts[0].answerTo("compare/parameters/L/C")).toEqual({
      form: "ratio",
      ratio: 3,
    });
    expect(await experts[0].answerTo("rate/seal/L")).toMatchObject({ form: "term" });
  });

  test("a switch keeps the screen, typing and unsent answers, and is remembered @narrow", async ({
    page,
    context,
    expert,
  }) => {
    const { experts } = await seedStudy({
      weighting: { seeds: [{ id: "trips", name: "How many trips?", truth: 12 }] },
    });
    await page.route("**/api/expert/answers", (route) => route.abort());
    await page.goto(experts[0].link, { waitUntil: "networkidle" });
    await expert.go("开始");
    await page.getByRole("radio", { name: "同等" }).first().check();
    await expert.go("所有部分");
    await page.getByRole("link", { name: /校准题/ }).click();
    const fields = page.getByRole("textbox");
    await fields.first().fill("７．５");

    await context.setOffline(true);
    await switchTo(page, zh, "Deutsch");
    await expect(page.getByText("切换语言需要网络连接。")).toBeVisible();
    await inspect(page, "language-switch");
    await context.setOffline(false);
    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    await button(page, "Deutsch").click();
    await expect(expert.heading).toHaveText("Kalibrierungsfragen");
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    await expect(fields.first()).toHaveValue("７．５");
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    const status = page.getByRole("status", { name: de("saving.status") });
    await expect(status).toHaveText("Offline: 1 offen");

    await fields.nth(1).fill("8,25");
    await fields.nth(2).fill("1.000");
    await expect(page.getByText("„1.000“ ist mehrdeutig.")).toBeVisible();
    await inspect(page, "german-calibration");
    await page.getByRole("button", { name: /1000/ }).click();
    await page.unroute("**/api/expert/answers");
    await page.reload();
    await expect(status).toHaveText("Gespeichert");
    expect((await experts[0].answerTo("seed/trips")).points).toEqual([7.5, 8.25, 1000]);
    expect(await experts[0].answerTo("compare/parameters/L/C")).toMatchObject({ ratio: 1 });
    await expert.go("Alle Abschnitte");
    await inspect(page, "german-sections");
    await page.getByRole("link", { name: /am meisten zählt/ }).click();
    await page.getByRole("radio").first().check();
    await inspect(page, "german-comparisons");
  });
});
