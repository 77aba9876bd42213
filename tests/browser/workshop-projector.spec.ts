import { db } from "@/db/client";
import { studyMembers } from "@/db/schema";
import { questionnaire } from "@/lib/engine/methods/methods";
import { TREE_EXAMPLES } from "@/lib/methods/fault-tree/templates";
import { NETWORK_EXAMPLES } from "@/lib/methods/network/templates";
import { runCommand } from "@/lib/server/workshops/commands";
import { runPhoneCommand } from "@/lib/server/workshops/phone";
import { consoleSnapshot } from "@/lib/server/workshops/queries";
import { L, ratedStudy } from "../support/control-rounds";
import { newFacilitator, nextRound, value } from "../support/studies";
import { seedRoom } from "../support/workshops";
import { inspect } from "./support/inspect";
import { expect, signIn, test } from "./support/test";

const SCREENS = [
  { width: 1920, height: 1080 },
  { width: 1280, height: 720 },
];
const SEED = { id: "flow", name: "Flow through the pump", truth: 987.654 };
const REASON = "It failed twice last winter, and the spare was not on site (made up).";

/** Nothing may be cut off, since nobody can scroll a projector. */
async function expectToFit(page) {
  for (const size of SCREENS) {
    await page.setViewportSize(size);
    const overflowing = () =>
      page
        .locator("main, main > div")
        .evaluateAll(
          (boxes) => boxes.filter((box) => box.scrollHeight > box.clientHeight + 1).length,
        );
    await expect.poll(overflowing).toBe(0);
  }
}

/** Made-up answers that differ from voter to voter. */
function answerTo({ kind, scale }, voter) {
  if (voter === 2) return { form: "unknown" };
  if (kind === "compare") return { form: "ratio", ratio: voter % 2 ? 3 : 1 / 5 };
  if (kind === "seed") return { form: "quantiles", points: [100, 200 + 50 * voter, 900] };
  if (kind === "severity" || voter % 3 === 0)
    return { form: "term", term: scale.terms[(voter + 1) % scale.terms.length].id };
  const middle = kind === "chance" ? 0.001 : 2 + ((voter * 37) % 50) / 10;
  return { form: "triangle", points: [middle * 0.7, middle, middle * 1.4] };
}

async function reveal(room, section) {
  await room.move(section.key);
  for (const [voter, expert] of room.experts.entries()) {
    const answers = section.questions.map((one) => [one.key, answerTo(one, voter)]);
    await expert.save(Object.fromEntries(answers), voter % 10 === 1 ? REASON : "");
  }
  await room.act("close", "reveal");
}

test("the projector draws every kind of question, and a full room, on one screen", async ({
  page,
}) => {
  const rated = await seedRoom({ weighting: { method: "typed", seeds: [SEED] } });
  const { account } = rated;
  const tree = await seedRoom({ account, model: TREE_EXAMPLES["fault-tree"].study().model });
  const network = await seedRoom({
    account,
    model: NETWORK_EXAMPLES["bayesian-network"].study().model,
  });
  const crowd = await seedRoom({ account, experts: 100 });
  await signIn(page, account);
  for (const [room, kind] of [
    [rated, "compare"],
    [rated, "seed"],
    [network, "chance"],
    [tree, "severity"],
    [crowd, "rate"],
  ]) {
    const section = questionnaire(room.model, [SEED])
      .filter(({ questions }) => questions.some((question) => question.kind === kind))
      .reduce((longest, next) =>
        next.questions.length > longest.questions.length ? next : longest,
      );
    await reveal(room, section);
    await page.goto(`/projector/${room.id}`);
    await expect(page.getByText(`${room.experts.length} people voted`)).toBeVisible();
    await expect(page.locator("figure polygon").first()).toBeAttached();
    await expectToFit(page);
    expect(await page.content()).not.toMatch(/987\.654|Expert \d/);
    await inspect(page, `projector-${kind}`);
  }
});

test("a viewer watches a control being rated, and has nothing to drive it with", async ({
  page,
}) => {
  const study = await ratedStudy();
  const round = await nextRound(study.access, { controls: ["guard"] });
  const access = await study.fresh();
  const viewer = await newFacilitator();
  await db()
    .insert(studyMembers)
    .values({ studyId: study.id, accountId: viewer.id, role: "viewer" });
  await runCommand(access, { type: "start", round: round.id });
  await runCommand(access, { type: "move", section: "with/guard/rate/seal" });
  await signIn(page, viewer);
  await page.goto(`/studies/${study.id}/workshop`);
  await expect(page.getByRole("heading", { name: "Seal, with “Guard”" })).toBeVisible();

  for (const expert of study.experts) {
    await runPhoneCommand(expert.token, { type: "attend" });
    await expert.save({ [`with/guard/${L}`]: value(2) });
  }
  const { ballot } = (await consoleSnapshot(access)).workshop;
  for (const type of ["close", "reveal"]) await runCommand(access, { type, ballot: ballot.id });
  await expect(page.getByRole("img", { name: /^3\s×\s.*2/ })).toBeVisible();
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
});
