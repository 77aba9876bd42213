import { existsSync, readFileSync, rmSync } from "node:fs";
import { button, expect, test } from "../browser/support/test";
import { credence, serve } from "../support/command";
import { FOREIGN_PG_VARIABLES, temporaryFolder } from "../support/database";
import { PASSWORD } from "../support/studies";

const NPM_START = ["npm", "start", "--"];

test("npm start keeps its data through kill -9, explains clashes, and stops cleanly", async ({
  page,
  request,
}) => {
  const folder = temporaryFolder();
  const data = `${folder}/with a space`;
  const pidFile = `${data}/postgres/cluster/postmaster.pid`;
  const pidIn = (path) => Number.parseInt(readFileSync(path, "utf8"), 10);
  let server = await serve(
    [],
    { CREDENCE_PORT: "0", CREDENCE_DATA: data, ...FOREIGN_PG_VARIABLES },
    NPM_START,
  );
  try {
    const { port } = new URL(server.url);
    const { setupLink } = server;
    await page.goto(setupLink);
    await page.getByLabel("Your name").fill("Facilitator 1");
    await page.getByLabel("E-mail address").fill("facilitator@example.org");
    await page.getByLabel("Password").fill(PASSWORD);
    await button(page, "Create account").click();
    await button(page, "Open an example").click();
    await page.getByRole("button", { name: /^Belief links/ }).click();
    await expect(page.getByTestId("conclusion")).toBeVisible();
    expect(await (await request.get(setupLink)).text()).toContain("This link does not work");

    expect(credence(["serve", "--port", port, "--data", `${folder}/other`])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is already in use`),
    });
    expect(credence(["serve", "--port", "0", "--data", data])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("already in use by another Credence"),
    });
    expect(await (await request.get(`${server.url}/api/health`)).json()).toEqual({
      status: "ok",
      database: "ok",
    });

    // The server alone, which leaves PostgreSQL running; then npm alone, which leaves the server.
    process.kill(pidIn(`${data}/credence.lock`), "SIGKILL");
    await server.stop();
    server = await serve(["--port", port, "--data", data], {}, NPM_START);
    await server.stop("SIGKILL");
    server = await serve(["--port", port, "--data", data]);
    expect(server.setupLink).toBeUndefined();
    await page.reload();
    await expect(page.getByTestId("conclusion")).toContainText("79% belief in Poor");

    process.kill(pidIn(pidFile), "SIGQUIT");
    await expect.poll(server.output).toContain("database.restarted");
    await expect
      .poll(async () => (await request.get(`${server.url}/api/health`)).status())
      .toBe(200);
    await server.stop();
    server = await serve(["--port", port, "--data", data, "--url", "https://credence.example.org"]);
    expect(server.output()).toContain(
      `running at https://credence.example.org (listening on 127.0.0.1, port ${port})`,
    );
    expect(await server.stop()).toBe(0);
    expect([existsSync(pidFile), existsSync(`${data}/credence.lock`)]).toEqual([false, false]);
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true });
  }
});
