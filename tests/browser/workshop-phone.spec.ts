import { seedRoom } from "../support/workshops";
import { button, expect, test } from "./support/test";

test("an expert who has submitted votes on a comparison, and a reload finds their place", async ({
  page,
  expert,
}) => {
  const room = await seedRoom({ attending: 0, model: { weights: { pump: "compare" } } });
  const [one] = room.experts;
  await one.answerAll();
  await one.submit();
  await room.move("compare/pump");
  const vote = page.getByRole("status", { name: "Your vote" });

  await expert.open(one.link);
  await button(page, "Join the workshop").click();
  await expect(vote).toHaveText("You have not voted yet");
  await expert.compare("Seal", "Shaft", 3);
  await page.reload();
  await expect(vote).toHaveText("Your vote is in");
  await expect(page.getByRole("link", { name: "Next" })).toHaveCount(0);

  await room.act("close", "reveal");
  await expect(page.getByText(/^Yours: Seal.*3/)).toBeVisible();
  await room.act("vote-again");
  await button(page, "Keep my answer").click();
  await expect(page.getByText("1 of 1 has voted")).toBeVisible();
});
