import { basename } from "node:path";
import { expect, test } from "@playwright/test";
import axe from "axe-core";

const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

const RUN_AT_BOTH_SIZES = ["screens.spec.ts", "expert-screens.spec.ts"];

/** Colours do not depend on the screen's size, so a test that runs at both checks dark once. */
function colourSchemes() {
  const { project, file } = test.info();
  const alsoRunsWide = project.name === "phone" && RUN_AT_BOTH_SIZES.includes(basename(file));
  return alsoRunsWide && !process.env.SCREENSHOTS ? ["light"] : ["dark", "light"];
}

/**
 * Checks the screen in light and dark. With SCREENSHOTS set to a folder, also saves its picture
 * there.
 */
export async function inspect(page, name) {
  // A message that waits a moment before showing would be measured while invisible.
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map((animation) => animation.finished)),
  );
  await expect(page).toHaveTitle(/Credence/);
  // Once for each document: it takes longer to load than most screens take to check.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axe.source};undefined`);
  for (const colorScheme of colourSchemes()) {
    await page.emulateMedia({ colorScheme });
    if (process.env.SCREENSHOTS) {
      await page.evaluate(() => scrollTo(0, 0));
      const fullPage = (await page.getByRole("dialog").count()) === 0;
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${test.info().project.name}-${colorScheme}-${name}.png`,
        fullPage,
      });
    }
    // A sticky bar covers whatever is scrolled under it, which axe would take for a target too
    // small.
    await page.evaluate(() => {
      document.adoptedStyleSheets = [new CSSStyleSheet()];
      document.adoptedStyleSheets[0].replaceSync(".sticky { position: static !important }");
    });
    // Only colours differ between the two themes.
    const runOnly = colorScheme === "light" ? WCAG_AA : COLOUR_RULES;
    const violations = await page.evaluate(
      // Describing every element that passes would take longer than the check.
      async (runOnly) =>
        (await window.axe.run({ runOnly, resultTypes: ["violations"] })).violations,
      runOnly,
    );
    await page.evaluate(() => document.adoptedStyleSheets.pop());
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
  }
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, `${name} fits the screen`).toBeLessThanOrEqual(page.viewportSize().width);
}
