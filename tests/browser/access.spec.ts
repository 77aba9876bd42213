import { sql } from "drizzle-orm";
import { db } from "@/db/client";
import { inviteFacilitator, listTeam, setDisabled } from "@/lib/server/accounts/team";
import { addControl } from "@/lib/server/controls/mutations";
import { setLogo } from "@/lib/server/reports/settings";
import { synthesiseStudy } from "@/lib/server/results/synthesise";
import { shareStudy } from "@/lib/server/studies/sharing";
import { saveTemplate } from "@/lib/server/studies/templates";
import { attach, PNG } from "../support/attachments";
import { actionRequest, manifest } from "../support/client";
import { sendLatest } from "../support/revisions";
import { newFacilitator, PASSWORD, seedStudy, value } from "../support/studies";
import { actions, OPEN_ACTIONS, OPEN_ROUTES, ROLES, routes } from "./support/entry-points";
import { button, expect, signIn, test } from "./support/test";

const TITLE = "Confidential study";
const REASON = "A confidential reason";
const EXPERT_POSTS = ["/api/expert/answers", "/api/expert/submit", "/api/expert/reopen"];
const PANEL_FILE = {
  file: { name: "panel.csv", mimeType: "text/csv", buffer: Buffer.from("Name,Weight\nExpert 9,1") },
};

async function victim() {
  const study = await seedStudy({ experts: 3, title: TITLE });
  await study.experts[0].answerAll();
  await study.experts[0].save({ "rate/seal/L": value(7.654) }, REASON);
  await study.experts[0].submit();
  await addControl(study.access, {
    name: "Cover",
    affects: ["tank"],
    status: "done",
    residuals: { "rate/tank/C": "2" },
  });
  const { id: attachment } = await attach(study.access);
  return { ...study, attachment, result: await synthesiseStudy(study.access) };
}

/** The study, with two accounts, a template, a logo and a revision for actions to work on. */
async function withTeam(study, owner) {
  const email = `invited-${study.id}@example.org`;
  await inviteFacilitator(owner, { name: "Invited", email });
  const invitee = (await listTeam(owner)).find((member) => member.email === email);
  const template = await saveTemplate(study.access, { name: study.id, description: "" });
  await setLogo(study.access, PNG);
  const revision = await sendLatest(study.access);
  return { ...study, revision, template, invitee, colleague: (await seedStudy()).account };
}

async function callAction(request, name, args, studyId, more = {}) {
  const { path, headers, body } = actionRequest(name, args, studyId);
  const response = await request.post(path, {
    headers: { ...headers, ...more },
    data: body,
    maxRedirects: 0,
  });
  return { text: await response.text() };
}

/** Every change writes an audit row, so an unchanged count means that nothing changed. */
const changes = () =>
  db()
    .execute(sql`select max(id) from audit_events`)
    .then(([row]) => row.max);

/** Makes the page's requests come from this role. Returns the headers that they need. */
async function become(role, page, study, owner) {
  if (role === "signed out") return {};
  if (role === "expert") return { Authorization: `Bearer ${study.experts[1].token}` };
  const account =
    { "study's owner": study.account, "Credence's owner": owner }[role] ?? (await newFacilitator());
  const shared = { viewer: "viewer", editor: "editor", "disabled editor": "editor" }[role];
  if (shared) await shareStudy(study.access, account.id, shared);
  await signIn(page, account);
  if (role === "disabled editor") await setDisabled(owner, account.id, true);
  return {};
}

test("every action and route of the build is listed", async () => {
  const study = { ...(await victim()), colleague: {}, invitee: {} };
  const built = Object.values(manifest("server/server-reference-manifest").node).map(
    ({ exportedName }) => exportedName,
  );
  expect(built.sort()).toEqual(
    [...actions(study), ...OPEN_ACTIONS(study)].map(([name]) => name).sort(),
  );
  const listed = new Set([...routes(study).map(([, pattern]) => pattern), ...OPEN_ROUTES]);
  expect(Object.values(manifest("app-path-routes-manifest")).sort()).toEqual([...listed].sort());
});

for (const role of ROLES) {
  test(`${role}: every action and route does what the table says, and no more`, async ({
    app,
    page,
  }) => {
    const study = await withTeam(await victim(), app.owner);
    const headers = await become(role, page, study, app.owner);
    // Whoever has an expert's link can answer as them, so a viewer must not get one.
    const links = study.experts.slice(0, 1).map(({ token }) => token);
    const secrets = new RegExp(
      [...links, ...(role === "viewer" ? [] : [TITLE, REASON, "Expert 1"])].join("|"),
    );
    const isTrusted = role === "editor" || role === "study's owner";

    for (const [method, , allowed, address, body] of routes(study)) {
      const send = (more) =>
        page.request.fetch(address, {
          method,
          headers: { ...headers, ...more },
          maxRedirects: 0,
          ...body,
        });
      const before = await changes();
      const response = await send({});
      const place = `${method} ${address}`;
      if (allowed.includes(role)) {
        // Some of the posts are let in, and then refused for what they hold.
        expect.soft(method === "GET" ? [200] : [200, 409, 422], place).toContain(response.status());
        if (method === "POST")
          expect
            .soft((await send({ Origin: "https://elsewhere.example" })).status(), place)
            .toBe(403);
      } else {
        expect.soft([307, 401, 403, 404], place).toContain(response.status());
        expect.soft(await changes(), place).toBe(before);
      }
      if (isTrusted || (role === "expert" && allowed.includes(role))) continue;
      const partial = await send({ RSC: "1" });
      expect.soft((await response.text()) + (await partial.text()), place).not.toMatch(secrets);
    }

    for (const [name, allowed, args, prepare] of actions(study)) {
      if (allowed.includes(role)) await prepare?.(args);
      const before = await changes();
      const { text } = await callAction(page.request, name, args, study.id, headers);
      expect
        .soft([(await changes()) !== before, text.includes('"ok":false')], name)
        .toEqual([allowed.includes(role), !allowed.includes(role)]);
      // The example that this opens has an "Expert 1" of its own.
      if (!isTrusted && name !== "createExampleAction")
        expect.soft(text, name).not.toMatch(secrets);
    }

    const before = await changes();
    for (const [name, args] of OPEN_ACTIONS(study))
      expect
        .soft((await callAction(page.request, name, args, study.id, headers)).text, name)
        .not.toMatch(secrets);
    for (const pattern of OPEN_ROUTES)
      expect
        .soft(
          await (await page.request.get(pattern.replace("[token]", "0"), { headers })).text(),
          pattern,
        )
        .not.toMatch(secrets);
    expect(await changes()).toBe(before);
  });
}

test("a result cannot be reached through one's own study", async ({ page }) => {
  const study = await victim();
  const own = await seedStudy();
  await signIn(page, own.account);
  expect((await page.request.get(`/studies/${own.id}/results/${study.result}/seal`)).status()).toBe(
    404,
  );
  expect((await page.request.get(`/studies/${own.id}/trust?result=${study.result}`)).status()).toBe(
    404,
  );
  expect(
    await (
      await page.request.get(`/studies/${own.id}/history?from=${study.result}&to=${study.result}`)
    ).text(),
  ).not.toContain("The two rankings");
  expect((await page.request.get("/studies/not-an-id")).status()).toBe(404);
});

test("the expert's routes take only a true link, and it reaches only that expert's response", async ({
  page,
  request,
}) => {
  const study = await victim();
  const other = await seedStudy();
  const [one, two] = study.experts;
  const body = {
    round: study.round.id,
    expert: one.id,
    changes: [{ question: "rate/seal/L", answer: value(1), revision: "x" }],
  };
  const as = (token, more = {}) => ({
    headers: { Authorization: `Bearer ${token}`, ...more },
    data: body,
  });
  const stateBefore = await one.read();
  const forged = one.token.slice(0, 32) + two.token.slice(32);
  await signIn(page, study.account);

  for (const route of EXPERT_POSTS) {
    expect((await page.request.post(route, { data: body })).status(), route).toBe(401);
    expect((await request.post(route, as(forged))).status(), route).toBe(401);
    expect((await request.post(route, as(other.experts[0].token))).status(), route).toBe(409);
    expect(
      (await request.post(route, as(one.token, { Origin: "https://elsewhere.example" }))).status(),
      route,
    ).toBe(403);
    expect(
      (await request.post(route, { ...as(one.token), data: "x".repeat(1_000_001) })).status(),
      route,
    ).toBe(413);
    expect(
      (await request.post(route, { ...as(one.token), data: Buffer.from("{") })).status(),
      route,
    ).toBe(400);
    expect((await request.get(route, { headers: as(one.token).headers })).status(), route).toBe(
      405,
    );
    await request.post(route, as(two.token));
  }
  expect([await one.read(), await two.answerTo("rate/seal/L")]).toEqual([stateBefore, value(1)]);

  expect((await request.get(`/e/${forged}`)).status()).toBe(404);
  for (const route of ["/api/expert/response", "/api/expert/workbook"])
    expect((await request.get(route, { headers: as(forged).headers })).status(), route).toBe(401);
  expect(
    (
      await request.post("/api/expert/workbook", {
        headers: as(forged).headers,
        multipart: PANEL_FILE,
      })
    ).status(),
  ).toBe(401);
  const seen =
    (await (await request.get(two.link)).text()) +
    (await (await request.get("/api/expert/response", { headers: as(two.token).headers })).text());
  expect(seen).toContain("Expert 2");
  expect(seen).not.toMatch(
    new RegExp(`Expert [13]|${REASON}|7\\.654|${one.email}|${one.id}|${one.token.slice(0, 32)}`),
  );
});

test("signing out ends a copied cookie too, and guessing is throttled", async ({
  page,
  context,
}) => {
  const account = await newFacilitator();
  await signIn(page, account);
  const cookies = await context.cookies();
  await button(page, "Sign out").click();
  await page.waitForURL("**/sign-in");
  await context.addCookies(cookies);
  await page.goto("/studies");
  await expect(page).toHaveURL(/sign-in$/);

  for (let guess = 0; guess < 5; guess++) {
    const headers = {
      "X-Forwarded-For": `203.0.113.${guess}`,
      "X-Credence-Client-Address": `203.0.113.${guess}`,
    };
    expect(
      (
        await callAction(
          page.request,
          "signInAction",
          [{ email: account.email, password: "a guess" }],
          "x",
          headers,
        )
      ).text,
    ).toContain("password is wrong");
  }
  await page.getByLabel("E-mail address").fill(account.email);
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page.getByText("Too many failed attempts")).toBeVisible();
  await expect(page.getByLabel("E-mail address")).toHaveValue(account.email);
});
