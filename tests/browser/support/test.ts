import { test as base, expect } from "@playwright/test";
import { closeDatabase } from "@/db/client";
import { createOwner } from "@/lib/accounts/create-account";
import { keptSecret } from "@/lib/server/secret";
import { serve } from "../../support/command";
import { createDatabase } from "../../support/database";
import { root } from "../../support/fixtures";
import { startMailServer } from "../../support/mail-server";
import { PASSWORD } from "../../support/studies";
import { ExpertPage } from "./expert-page";

export { expect };

export const test = base.extend({
  /** Each worker runs the real command, on a database and a mail server of its own. */
  app: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const smtp = await startMailServer();
      const env = { DATABASE_URL: await createDatabase(), SMTP_URL: smtp.url };
      const server = await serve(["--port", "0"], env);
      Object.assign(process.env, env, { CREDENCE_URL: server.url, CREDENCE_ROOT: root });
      process.env.CREDENCE_SECRET = await keptSecret();
      await createOwner(server.setupLink.split("/").at(-1), {
        name: "Owner",
        email: "owner@example.org",
        password: PASSWORD,
      });
      await use({ ...server, smtp, databaseUrl: env.DATABASE_URL });
      await closeDatabase();
      await server.stop();
      await smtp.stop();
    },
    { scope: "worker", auto: true, timeout: 120_000 },
  ],
  baseURL: ({ app }, use) => use(app.url),
  context: async ({ context }, use) => {
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    await use(context);
    expect(errors).toEqual([]);
  },
  expert: ({ page }, use) => use(new ExpertPage(page)),
  /** Opens another browser that shares nothing with the first. */
  otherDevice: async ({ browser }, use) => {
    const contexts = [];
    await use(async () => {
      contexts.push(await browser.newContext());
      return contexts.at(-1).newPage();
    });
    for (const context of contexts) await context.close();
  },
});

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });

export async function signIn(page, { email }) {
  await page.goto("/sign-in");
  await page.getByLabel("E-mail address").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await page.waitForURL("**/studies");
}

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

export const downloadedText = async (page, control) => (await downloaded(page, control)).toString("utf8");
