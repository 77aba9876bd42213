import { revokeLink } from "@/lib/server/panel/mutations";
import { serve } from "../support/command";
import { ONE_ITEM, seedStudy, value } from "../support/studies";
import { LIKELIHOOD, SEVERITY } from "./support/expert-page";
import { expect, test } from "./support/test";

test.use({ serviceWorkers: "allow" });

const keptPaths = (page) =>
  page.evaluate(async () => {
    const cache = await caches.open("credence-questionnaire");
    return (await cache.keys()).map(({ url }) => new URL(url).pathname);
  });

test("an opened questionnaire reloads with no server, with every answer, until its link is revoked", async ({
  app,
  page,
  context,
  expert,
}) => {
  const { access, experts } = await seedStudy({ model: ONE_ITEM });
  const [member] = experts;
  const env = { DATABASE_URL: app.databaseUrl };
  let server = await serve(["--port", "0"], env);
  try {
    const path = new URL(member.link).pathname;
    await expert.open(server.url + path, "rate/seal");
    await expert.rate(LIKELIHOOD, 4);
    await expert.saved();
    await expect.poll(() => keptPaths(page)).toContain(path);
    await server.stop("SIGKILL");
    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");

    await page.reload();
    await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("4");
    await expert.rate(LIKELIHOOD, 3);
    await expert.rate(SEVERITY, 5);
    await page.reload();
    await expect(expert.status).toHaveText("Offline: 2 waiting");
    await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("3");

    server = await serve(["--port", new URL(server.url).port], env);
    await expert.saved();
    expect(await member.answerTo("rate/seal/L")).toEqual(value(3));
    expect(await member.answerTo("rate/seal/C")).toEqual(value(5));

    await revokeLink(access, member.id);
    expect((await page.reload()).status()).toBe(404);
    await expect
      .poll(async () => (await keptPaths(page)).filter((kept) => kept.startsWith("/e/")))
      .toEqual([]);
  } finally {
    await server.stop();
  }
});
