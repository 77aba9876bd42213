import Papa from "papaparse";
import { decideAction } from "@/lib/server/results/verdicts";
import { credence } from "../support/command";
import { LIKELIHOOD } from "./support/expert-page";
import { afterSecondRound } from "./support/split-panel";
import { button, downloadedText, expect, link, openPage, signIn, test } from "./support/test";

test("the trace's numbers equal the result's, and the history tells it all", async ({ page }) => {
  const study = await afterSecondRound();
  await signIn(page, study.account);
  await page.goto(`/studies/${study.id}`);

  await test.step("the trace's numbers equal the result's", async () => {
    await openPage(page, "Results");
    await expect(page.getByText(/Seal is first in 100% of 2,000 trials/)).toBeVisible();
    await button(page, "Set action thresholds").click();
    await page.getByLabel("ALARP from").fill("4");
    await page.getByLabel("Intolerable from").fill("7,5");
    await button(page, "Save").click();
    await expect(page.getByRole("list", { name: "Ranking" }).getByRole("listitem")).toContainText([
      "Intolerable",
      "ALARP",
      "Broadly acceptable",
    ]);
    await page.getByText("Files for an auditor").click();
    const file = await downloadedText(page, link(page, "Study file (JSON)"));
    const { items, weighting } = JSON.parse(credence(["compute", "-"], { input: file }).stdout);
    expect(weighting).toBe("calibration");

    await link(page.getByRole("list", { name: "Ranking" }), "Seal").click();
    await page.getByText("Show how the index arose").click();
    for (const id of ["e2", "e1"]) {
      await link(
        page.getByRole("navigation", { name: "Whose answers" }),
        `Expert ${id[1]}`,
      ).click();
      const sums = [items.seal.byExpert[id], items.seal, items.pump].map(
        ({ index }) => new RegExp(`= ${index.toFixed(3)}$`),
      );
      await expect(page.getByTestId("index-sum")).toHaveText(sums);
    }
    await expect(
      page
        .getByRole("region", { name: `${LIKELIHOOD}: matches and links` })
        .getByRole("row", { name: /^Frequent/ }),
    ).toContainText("0.833");
    await decideAction(study.access, "seal", "Fit a seal.");
    await page.reload();
    await button(page, "Edit the note").click();
    await page.getByRole("textbox", { name: "Note" }).fill("=Fit a double seal.");
    await button(page, "Save the note").click();
    await expect(page.getByText("Note: =Fit a double seal.")).toBeVisible();
    await link(page, "Back to the results").click();
    await page.getByText("Tables as CSV").click();
    const [top] = Papa.parse(await downloadedText(page, link(page, "Ranking (CSV)")), {
      header: true,
    }).data;
    expect(top).toMatchObject({
      Item: "Seal",
      Band: "Intolerable",
      "Action decided": "'=Fit a double seal.",
    });
  });

  await test.step("the history tells it all, and compares the two results", async () => {
    await openPage(page, "History");
    const log = page.getByRole("region", { name: "Who changed what" });
    await expect(log).toContainText(
      /decided for Seal.*opened round 2 on some items.*chose the expert weights “Calibration”.*sent the response of Expert 1 back.*created the study/,
    );
    await expect(log).not.toContainText(/undefined|[a-z]+\.[a-z]+ed\b/);
    await button(page, "Compare").click();
    await expect(page.getByRole("region", { name: "Result 1 against result 2" })).toContainText(
      "They are from rounds 1 and 2.",
    );
    await link(page, "Result 1").click();
    await expect(page.getByText("This is the result of round 1")).toBeVisible();
  });
});
