import { eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { auditEvents, responses } from "@/db/schema";
import { storageKeyOf } from "@/lib/client/outbox/storage";
import { revokeLink } from "@/lib/server/panel/mutations";
import { closeRound } from "@/lib/server/rounds/mutations";
import { serve } from "../support/command";
import { nextRound, ONE_ITEM, seedStudy, value } from "../support/studies";
import { ExpertPage, LIKELIHOOD, SEVERITY } from "./support/expert-page";
import { button, downloadedText, expect, test } from "./support/test";

const L = "rate/seal/L";
const C = "rate/seal/C";
const SAVES = "**/api/expert/answers";

/**
 * Opens the one item, and waits for the page's first look at the server, after which it is idle.
 */
async function openItem(expert, link) {
  const caughtUp = expert.page.waitForResponse("**/api/expert/response");
  await expert.open(link, "rate/seal");
  await (await caughtUp).finished();
}

async function begin(expert, prepare = async (_) => {}) {
  const study = await seedStudy({ model: ONE_ITEM });
  await prepare(study.experts[0]);
  await openItem(expert, study.experts[0].link);
  return { ...study, member: study.experts[0] };
}

const eventsIn = async (id, action) =>
  (await db().select().from(auditEvents).where(eq(auditEvents.studyId, id))).filter(
    (event) => event.action === action,
  );

/** Lets the next request reach the server, and drops its reply. */
const loseNextReply = (page, url) =>
  page.route(url, (route) => route.fetch().then(() => route.abort()), { times: 1 });

test("“Saved” appears only once the server has committed", async ({ page, expert }) => {
  const { id, member } = await begin(expert);
  await db().transaction(async (tx) => {
    // The save's audit row refers to the study's, so this stops it just short of its commit.
    await tx.execute(sql`select 1 from studies where id = ${id} for update`);
    await Promise.all([page.waitForRequest(SAVES), expert.rate(LIKELIHOOD, 4)]);
    await expect.poll(() => db().$count(sql`pg_locks`, sql`not granted`)).toBeGreaterThan(0);
    await expect(expert.status).toHaveText("Saving…");
  });
  await expert.saved();
  expect(await member.answerTo(L)).toEqual(value(4));
});

test("answers given offline go when the line returns", async ({ page, context, expert }) => {
  const { experts } = await seedStudy({ model: ONE_ITEM });
  await page.goto(experts[0].link, { waitUntil: "networkidle" });
  await context.setOffline(true);
  await expert.go("Start");
  await expert.rate(LIKELIHOOD, 4);
  await page.goBack();
  await expert.go("Continue");
  await expert.rate(SEVERITY, 6, 8);
  await expect(expert.status).toHaveText("Offline: 2 waiting");
  await context.setOffline(false);
  await expert.saved();
  expect([await experts[0].answerTo(L), (await experts[0].answerTo(C)).points]).toEqual([
    value(4),
    [6, 8],
  ]);
});

test("answers outlive a reload and a closed tab, and go when the link is opened again", async ({
  page,
  context,
  expert,
}) => {
  const { member } = await begin(expert);
  await page.route(SAVES, (route) =>
    route.fulfill({ status: 200, contentType: "text/html", body: "<h1>Hotel Wi-Fi</h1>" }),
  );
  await expert.rate(LIKELIHOOD, 4);
  await expect(expert.status).toHaveText("Offline: 1 waiting");
  await page.reload();
  await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("4");
  await context.setOffline(true);
  await expert.rate(SEVERITY, 5);
  // Emulated offline ends with the page, which can let the save that it sends on leaving get
  // through.
  await page.evaluate(
    () => Object.assign(window, { fetch: () => Promise.reject(new TypeError("Offline")) }) && null,
  );
  await page.close();
  expect(await member.answerTo(C)).toBeUndefined();

  await context.setOffline(false);
  const later = new ExpertPage(await context.newPage());
  await later.open(member.link);
  await later.saved();
  expect([await member.answerTo(L), await member.answerTo(C)]).toEqual([value(4), value(5)]);
  // The server cannot know what waits on a device, so its page never claims that all is saved.
  expect(await (await context.request.get(member.link)).text()).toMatch(
    /aria-label="Saving".{0,900}Loading…/,
  );
  const kept = await later.page.evaluate(() => Object.keys(localStorage));
  expect(kept.filter((key) => key.includes(storageKeyOf(member.token)))).toEqual([]);
});

test("the server is killed and restarted in mid-questionnaire", async ({ expert, app }) => {
  const { experts } = await seedStudy({ model: ONE_ITEM });
  const env = { DATABASE_URL: app.databaseUrl };
  let server = await serve(["--port", "0"], env);
  try {
    await openItem(expert, experts[0].link.replace(app.url, server.url));
    await expert.rate(LIKELIHOOD, 4);
    await expert.saved();
    await server.stop("SIGKILL");
    await expert.rate(SEVERITY, 5);
    await expect(expert.status).toHaveText("Offline: 1 waiting");
    server = await serve(["--port", new URL(server.url).port], env);
    await expert.saved();
    expect([await experts[0].answerTo(L), await experts[0].answerTo(C)]).toEqual([
      value(4),
      value(5),
    ]);
  } finally {
    await server.stop();
  }
});

test("a save whose reply is lost is written once, and a change after it raises no conflict", async ({
  page,
  expert,
}) => {
  const { id, member } = await begin(expert);
  await loseNextReply(page, SAVES);
  await expert.rate(LIKELIHOOD, 4);
  await expert.saved();
  expect(await eventsIn(id, "answers.saved")).toHaveLength(1);

  await page.route(SAVES, (route) => route.abort());
  await loseNextReply(page, SAVES);
  await expert.rate(LIKELIHOOD, 5);
  await expect.poll(() => member.answerTo(L)).toEqual(value(5));
  await expert.rate(LIKELIHOOD, 6);
  await page.unroute(SAVES);
  await expert.saved();
  expect(await member.answerTo(L)).toEqual(value(6));
});

test("an older answer from another device never silently overwrites a newer", async ({
  page,
  context,
  expert,
  otherDevice,
}) => {
  const { member } = await begin(expert);
  await context.setOffline(true);
  await expert.rate(LIKELIHOOD, 2);
  await expert.rate(SEVERITY, 2);
  const laptop = new ExpertPage(await otherDevice());
  await openItem(laptop, member.link);
  await laptop.rate(LIKELIHOOD, 9);
  await laptop.rate(SEVERITY, 9);
  await laptop.saved();

  await context.setOffline(false);
  const question = page.getByRole("alert").filter({ hasText: "also answered" });
  await expect(question).toContainText(
    /Seal: Failure likelihood.*The other: exactly 9.*This one, from .*: exactly 2.*1 more/,
  );
  await expect(expert.status).toHaveText("2 not sent");
  expect([await member.answerTo(L), await member.answerTo(C)]).toEqual([value(9), value(9)]);
  await expert.press("Keep the other");
  await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("9");
  await expert.press("Keep this one");
  await expert.saved();
  expect([await member.answerTo(L), await member.answerTo(C)]).toEqual([value(9), value(2)]);
});

test("of two tabs closed while offline, the newer answer is saved and the older is asked about", async ({
  page,
  context,
  expert,
}) => {
  const { member } = await begin(expert);
  const second = new ExpertPage(await context.newPage());
  await openItem(second, member.link);
  await context.setOffline(true);
  await expert.rate(LIKELIHOOD, 2);
  await second.rate(LIKELIHOOD, 9);
  await Promise.all([page.close(), second.page.close()]);

  await context.setOffline(false);
  const later = new ExpertPage(await context.newPage());
  await later.open(member.link);
  await expect(later.page.getByRole("alert").filter({ hasText: "also answered" })).toContainText(
    /The other: exactly 9.*This one, from .*: exactly 2/,
  );
  expect(await member.answerTo(L)).toEqual(value(9));
});

test("a submit includes the answer that another tab left unsent", async ({ context, expert }) => {
  const { member } = await begin(expert, (own) => own.answerAll());
  const second = new ExpertPage(await context.newPage());
  await openItem(second, member.link);
  await second.page.route(SAVES, (route) => route.abort());
  await second.rate(LIKELIHOOD, 4);
  await expect(second.status).toHaveText("Offline: 1 waiting");
  await second.page.close();
  await expert.go("Review and submit");
  await expect(expert.page.getByText("exactly 4")).toBeVisible();
  await expert.submit();
  expect(await member.answerTo(L)).toEqual(value(4));
});

test("a submit straight after typing includes that answer, and a second gives the same receipt", async ({
  page,
  expert,
}) => {
  // With the page's clock stopped, only the submit itself can send the answer.
  await page.clock.install();
  const { id, member, round } = await begin(expert, (own) => own.answerAll());
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.route("**/api/expert/response", (route) => route.abort());
  await expert.rate(LIKELIHOOD, 9.5);
  await expert.go("Review and submit");
  expect(await member.answerTo(L)).toEqual(value(5));

  await loseNextReply(page, "**/api/expert/submit");
  await expert.press("Submit my answers");
  await expect(page.getByText("There is no connection to the server")).toBeVisible();
  const { submission, entries } = await member.read();
  expect(entries[L].answer).toEqual(value(9.5));
  expect(await expert.submit()).toBe(submission.receipt);
  expect([
    await db().$count(responses, eq(responses.roundId, round.id)),
    (await eventsIn(id, "response.submitted")).length,
  ]).toEqual([1, 1]);
});

for (const [event, message] of [
  ["the round closes", "This round has closed"],
  ["the link is revoked", "This link no longer works"],
]) {
  test(`${event} while typing: a plain message, no retries, and a download`, async ({
    page,
    expert,
  }) => {
    await page.clock.install();
    const { access, round, member, panel } = await begin(expert);
    await (event === "the round closes"
      ? closeRound(access, round.id)
      : revokeLink(access, member.id));
    await expert.rate(LIKELIHOOD, 6.5);
    await expect(expert.heading).toHaveText(message);
    const requests = [];
    page.on(
      "request",
      (request) => request.url().includes("/api/") && requests.push(request.url()),
    );
    await page.clock.runFor(120_000);
    const download = () => downloadedText(page, button(page, "Download 1 unsent answer"));
    expect(await download()).toContain("Seal: Failure likelihood\n  exactly 6.5");
    expect(requests).toEqual([]);

    if (event === "the round closes") await nextRound(access);
    await page.reload();
    expect(await download()).toContain("exactly 6.5");
    const [renewed] = await panel();
    await expert.open(renewed.link);
    await expect
      .poll(() => renewed.answerTo(L))
      .toEqual(event === "the round closes" ? undefined : value(6.5));
  });
}

test("a scanner's GET or HEAD, and even a look in a browser, change nothing", async ({
  request,
  expert,
}) => {
  const { id, experts, round, panel } = await seedStudy({ model: ONE_ITEM });
  const logged = () => db().$count(auditEvents, eq(auditEvents.studyId, id));
  const before = await logged();
  for (const method of ["HEAD", "GET"]) {
    const response = await request.fetch(experts[0].link, { method });
    expect(response.status()).toBe(200);
    expect(response.headers()).toMatchObject({
      "referrer-policy": "no-referrer",
      "cache-control": expect.stringContaining("no-store"),
    });
    expect(response.headers()["set-cookie"]).toBeUndefined();
  }
  await openItem(expert, experts[0].link);
  expect([
    await logged(),
    await db().$count(responses, eq(responses.roundId, round.id)),
    (await panel())[0].state,
  ]).toEqual([before, 0, "not started"]);
});

test("forty experts behind one address are not throttled", async ({ request }) => {
  const { experts, round, panel } = await seedStudy({ model: ONE_ITEM, experts: 40 });
  const statuses = await Promise.all(
    experts.map(async ({ link, token }) => {
      const post = (route, data) =>
        request.post(`/api/expert/${route}`, {
          headers: { Authorization: `Bearer ${token}` },
          data: { round: round.id, ...data },
        });
      const replies = [await request.get(link)];
      for (const id of ["L", "C", "P"])
        replies.push(
          await post("answers", {
            changes: [{ question: `rate/seal/${id}`, answer: value(3), revision: id }],
          }),
        );
      return [...replies, await post("submit", {})].map((reply) => reply.status());
    }),
  );
  expect(new Set(statuses.flat())).toEqual(new Set([200]));
  expect(new Set((await panel()).map(({ state }) => state))).toEqual(new Set(["submitted"]));
});
