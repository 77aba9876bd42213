import { readFileSync } from "node:fs";
import { sql } from "drizzle-orm";
import { db } from "@/db/client";
import { DEFAULT_SETTINGS } from "@/lib/engine/study/settings";
import { synthesiseStudy } from "@/lib/results/synthesise";
import { fixture, root } from "../support/fixtures";
import { newFacilitator, PASSWORD, seedStudy, value } from "../support/studies";
import { button, expect, signIn, test } from "./support/test";

const manifest = (name) => JSON.parse(readFileSync(`${root}.next/${name}.json`, "utf8"));
const TITLE = "Confidential study";
const REASON = "A confidential reason";
const person = { name: "Expert 9", email: "", weight: 2 };

/** Every server action that touches a study, with arguments that its owner could send. */
const studyActions = ({ id, round, experts, model, result }) => ({
  updateWeightingAction: [id, { method: "equal" }],
  setThresholdsAction: [id, { alarp: 4, intolerable: 7 }],
  recordDecisionAction: [id, "seal", "Replace it."],
  retryAnalysisAction: [result],
  releaseReasonAction: [experts[0].id, { question: "rate/seal/L", text: "Released" }],
  setExclusionAction: [experts[0].id, { group: "parameters", reason: "Why" }],
  updateDetailsAction: [id, { title: "Taken", description: "" }],
  updateSettingsAction: [id, { ...DEFAULT_SETTINGS, consistencyThreshold: 0.2 }],
  saveModelAction: [id, { ...model, weights: { ...model.weights, pump: { seal: 2, shaft: 1 } } }, 2],
  synthesiseAction: [id],
  cancelSynthesisAction: [id],
  applyModelAction: [round.id],
  sendBackAction: [experts[0].id, { note: "Look again", questions: [] }],
  addExpertsAction: [id, [person]],
  updateExpertAction: [experts[2].id, { ...person, name: "Renamed" }],
  assignItemsAction: [experts[1].id, ["tank"]],
  revokeLinkAction: [experts[1].id],
  setDeadlineAction: [round.id, { at: "2099-01-01T00:00:00Z", timeZone: "UTC" }],
  mailExpertsAction: [round.id, { kind: "invitation", experts: [experts[1].id], message: "" }],
  removeExpertAction: [experts[2].id],
  closeRoundAction: [round.id],
  reopenRoundAction: [round.id],
  setArchivedAction: [id, true],
  openRoundAction: [id, { after: round.id, items: null, feedback: true }],
  duplicateStudyAction: [id],
  deleteStudyAction: [id],
});
const ACCOUNT_ACTIONS = {
  createStudyAction: [{ title: "New", description: "", template: "fmea" }],
  createExampleAction: ["belief-links"],
};
const OPEN_ACTIONS = {
  createOwnerAction: ["0".repeat(32), { name: "Intruder", email: "intruder@example.org", password: PASSWORD }],
  signInAction: [{ email: "owner@example.org", password: "a guess" }],
  signOutAction: [],
};

/** Every page and route that shows a study, by its pattern. */
const studyAddresses = ({ id, result, experts }) => ({
  "/studies/[study]/review/experts/[expert]": `/studies/${id}/review/experts/e1`,
  "/studies/[study]/review/items/[item]": `/studies/${id}/review/items/seal`,
  "/studies/[study]/weights": `/studies/${id}/weights`,
  "/studies/[study]/trust": `/studies/${id}/trust?result=${result}`,
  "/studies/[study]/rounds": `/studies/${id}/rounds`,
  "/studies/[study]/history": `/studies/${id}/history?from=${result}&to=${result}`,
  "/studies/[study]/results/[result]": `/studies/${id}/results/${result}`,
  "/paper/[expert]": `/paper/${experts[0].id}`,
  "/api/paper/[expert]/[step]": `/api/paper/${experts[0].id}/response`,
  "/studies/[study]": `/studies/${id}`,
  "/studies/[study]/model": `/studies/${id}/model`,
  "/studies/[study]/panel": `/studies/${id}/panel`,
  "/studies/[study]/review": `/studies/${id}/review`,
  "/studies/[study]/results": `/studies/${id}/results`,
  "/studies/[study]/results/[result]/[item]": `/studies/${id}/results/${result}/seal`,
  "/preview/[study]": `/preview/${id}`,
  "/studies/[study]/import": `/studies/${id}/import`,
  "/api/studies/[study]/[file]": `/api/studies/${id}/archive.json`,
  "/api/results/[result]/[file]": `/api/results/${result}/estimates.csv`,
});
const ACCOUNT_PAGES = ["/studies", "/studies/new"];
const EXPERT_POSTS = ["/api/expert/answers", "/api/expert/submit", "/api/expert/reopen"];
const EXPERT_GETS = ["/e/[token]", "/api/expert/response", "/api/expert/workbook"];
const UPLOADS = ["/api/studies", "/api/studies/[study]/import", "/api/studies/[study]/rules"];
const PANEL_FILE = {
  file: { name: "panel.csv", mimeType: "text/csv", buffer: Buffer.from("Name,Weight\nExpert 9,1") },
};
const OPEN_ADDRESSES = ["/", "/sign-in", "/setup/[token]", "/api/health", "/icon.svg", "/_not-found", "/_global-error"];

async function victim() {
  const study = await seedStudy({ experts: 3, title: TITLE });
  await study.experts[0].answerAll();
  await study.experts[0].save({ "rate/seal/L": value(7.654) }, REASON);
  await study.experts[0].submit();
  return { ...study, result: await synthesiseStudy(study.access) };
}

/** Calls a server action over HTTP as the browser does, through a page that holds it. */
async function callAction(request, name, args, studyId, headers = {}) {
  const [id, { workers }] = Object.entries(manifest("server/server-reference-manifest").node).find(
    ([, action]) => action.exportedName === name,
  );
  const page = Object.keys(workers)[0]
    .replace(/^app|\/\([^)]+\)|\/page$/g, "")
    .replace(/\[\w+\]/g, studyId);
  const response = await request.post(page, {
    headers: { "Next-Action": id, "Content-Type": "text/plain", ...headers },
    data: JSON.stringify(args),
    maxRedirects: 0,
  });
  return { text: await response.text(), redirect: response.headers()["x-action-redirect"] };
}

/** Every change writes an audit row, so an unchanged count means that nothing changed. */
const changes = () =>
  db()
    .execute(sql`select max(id) from audit_events`)
    .then(([row]) => row.max);

test("every action and route of the build is listed here", async () => {
  const study = await victim();
  const built = Object.values(manifest("server/server-reference-manifest").node).map(
    ({ exportedName }) => exportedName,
  );
  expect(built.sort()).toEqual(Object.keys({ ...studyActions(study), ...ACCOUNT_ACTIONS, ...OPEN_ACTIONS }).sort());
  const listed = [
    ...Object.keys(studyAddresses(study)),
    ...ACCOUNT_PAGES,
    ...EXPERT_POSTS,
    ...EXPERT_GETS,
    ...UPLOADS,
    ...OPEN_ADDRESSES,
  ];
  expect(Object.values(manifest("app-path-routes-manifest")).sort()).toEqual(listed.sort());
});

test("the owner of a study can use every one of them", async ({ page }) => {
  const study = await victim();
  await signIn(page, study.account);
  for (const address of Object.values(studyAddresses(study)))
    expect((await page.request.get(address, { maxRedirects: 0 })).status(), address).toBe(200);
  const upload = (headers) => page.request.post(`/api/studies/${study.id}/import`, { headers, multipart: PANEL_FILE });
  expect((await upload({})).status()).toBe(200);
  expect((await upload({ Origin: "https://elsewhere.example" })).status()).toBe(403);
  for (const [name, args] of Object.entries({ ...studyActions(study), ...ACCOUNT_ACTIONS })) {
    if (name === "openRoundAction") await callAction(page.request, "setArchivedAction", [study.id, false], study.id);
    if (name === "retryAnalysisAction")
      await db().execute(sql`update analyses set state = 'failed' where result_id = ${study.result}`);
    if (name === "cancelSynthesisAction")
      await db().execute(
        sql`insert into computations (study_id, id, progress, beat_at) values (${study.id}, gen_random_uuid(), 0, now())`,
      );
    const before = await changes();
    await callAction(page.request, name, args, study.id);
    expect(await changes(), name).not.toBe(before);
  }
});

for (const who of ["signed out", "another facilitator", "an expert of the study"]) {
  test(`${who}: no facilitator's action or route gives anything away or changes anything`, async ({ page }) => {
    const study = await victim();
    const signedIn = who === "another facilitator";
    if (signedIn) await signIn(page, await newFacilitator());
    const headers = who === "an expert of the study" ? { Authorization: `Bearer ${study.experts[1].token}` } : {};
    const secrets = new RegExp(`${TITLE}|${REASON}|${study.experts[0].token}|Expert 1`);
    const before = await changes();

    for (const address of [...Object.values(studyAddresses(study)), ...(signedIn ? [] : ACCOUNT_PAGES)]) {
      const response = await page.request.get(address, { headers, maxRedirects: 0 });
      expect(response.status(), address).toBe(signedIn ? 404 : address.startsWith("/api") ? 401 : 307);
      const partial = await page.request.get(address, { headers: { ...headers, RSC: "1" } });
      expect((await response.text()) + (await partial.text()), address).not.toMatch(secrets);
    }
    for (const [name, args] of Object.entries({ ...studyActions(study), ...(signedIn ? {} : ACCOUNT_ACTIONS) })) {
      const { text } = await callAction(page.request, name, args, study.id, headers);
      expect(text, name).toContain(signedIn ? "not in any of your studies" : "You are signed out");
      expect(text, name).not.toMatch(secrets);
    }
    const refused = [
      await page.request.post(`/api/studies/${study.id}/import`, { headers, multipart: PANEL_FILE }),
      await page.request.post(`/api/studies/${study.id}/rules`, { headers, multipart: PANEL_FILE }),
      await page.request.get(`/api/paper/${study.experts[0].id}/workbook`, { headers }),
      ...(signedIn ? [] : [await page.request.post("/api/studies", { headers, data: fixture("links-fpso.study") })]),
    ];
    for (const response of refused) expect(response.status(), response.url()).toBe(signedIn ? 404 : 401);
    for (const step of ["answers", "submit", "reopen", "workbook"]) {
      const response = await page.request.post(`/api/paper/${study.experts[0].id}/${step}`, {
        headers,
        data: { round: study.round.id, changes: [] },
      });
      expect(response.status(), step).toBe(signedIn ? 404 : 401);
    }
    for (const name of ["createOwnerAction", "signInAction"])
      expect((await callAction(page.request, name, OPEN_ACTIONS[name], study.id)).text).toContain('"ok":false');
    expect(await (await page.request.get("/studies")).text()).not.toMatch(secrets);
    expect(await changes()).toBe(before);
  });
}

test("a result cannot be reached through one's own study", async ({ page }) => {
  const [study, own] = [await victim(), await seedStudy()];
  await signIn(page, own.account);
  expect((await page.request.get(`/studies/${own.id}/results/${study.result}/seal`)).status()).toBe(404);
  expect((await page.request.get(`/studies/${own.id}/trust?result=${study.result}`)).status()).toBe(404);
  expect(
    await (await page.request.get(`/studies/${own.id}/history?from=${study.result}&to=${study.result}`)).text(),
  ).not.toContain("The two rankings");
  expect((await page.request.get("/studies/not-an-id")).status()).toBe(404);
});

test("the expert's routes take only a true link, and it reaches only that expert's response", async ({
  page,
  request,
}) => {
  const [study, other] = [await victim(), await seedStudy()];
  const [one, two] = study.experts;
  const body = {
    round: study.round.id,
    expert: one.id,
    changes: [{ question: "rate/seal/L", answer: value(1), revision: "x" }],
  };
  const as = (token, more = {}) => ({ headers: { Authorization: `Bearer ${token}`, ...more }, data: body });
  const stateBefore = await one.read();
  const forged = one.token.slice(0, 32) + two.token.slice(32);
  await signIn(page, study.account);

  for (const route of EXPERT_POSTS) {
    expect((await page.request.post(route, { data: body })).status(), route).toBe(401);
    expect((await request.post(route, as(forged))).status(), route).toBe(401);
    expect((await request.post(route, as(other.experts[0].token))).status(), route).toBe(409);
    expect((await request.post(route, as(one.token, { Origin: "https://elsewhere.example" }))).status(), route).toBe(
      403,
    );
    expect((await request.post(route, { ...as(one.token), data: "x".repeat(1_000_001) })).status(), route).toBe(413);
    expect((await request.post(route, { ...as(one.token), data: Buffer.from("{") })).status(), route).toBe(400);
    expect((await request.get(route, { headers: as(one.token).headers })).status(), route).toBe(405);
    await request.post(route, as(two.token));
  }
  expect([await one.read(), await two.answerTo("rate/seal/L")]).toEqual([stateBefore, value(1)]);

  expect((await request.get(`/e/${forged}`)).status()).toBe(404);
  for (const route of ["/api/expert/response", "/api/expert/workbook"])
    expect((await request.get(route, { headers: as(forged).headers })).status(), route).toBe(401);
  expect(
    (await request.post("/api/expert/workbook", { headers: as(forged).headers, multipart: PANEL_FILE })).status(),
  ).toBe(401);
  const seen =
    (await (await request.get(two.link)).text()) +
    (await (await request.get("/api/expert/response", { headers: as(two.token).headers })).text());
  expect(seen).toContain("Expert 2");
  expect(seen).not.toMatch(
    new RegExp(`Expert [13]|${REASON}|7\\.654|${one.email}|${one.id}|${one.token.slice(0, 32)}`),
  );
});

test("signing out ends a copied cookie too, and guessing is throttled", async ({ page, context }) => {
  const account = await newFacilitator();
  await signIn(page, account);
  const cookies = await context.cookies();
  await button(page, "Sign out").click();
  await page.waitForURL("**/sign-in");
  await context.addCookies(cookies);
  await page.goto("/studies");
  await expect(page).toHaveURL(/sign-in$/);

  for (let guess = 0; guess < 5; guess++) {
    const headers = { "X-Forwarded-For": `203.0.113.${guess}`, "X-Credence-Client-Address": `203.0.113.${guess}` };
    expect(
      (await callAction(page.request, "signInAction", [{ email: account.email, password: "a guess" }], "x", headers))
        .text,
    ).toContain("password is wrong");
  }
  await page.getByLabel("E-mail address").fill(account.email);
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page.getByText("Too many failed attempts")).toBeVisible();
  await expect(page.getByLabel("E-mail address")).toHaveValue(account.email);
});
