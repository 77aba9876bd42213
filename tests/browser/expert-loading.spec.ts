import { gzipSync } from "node:zlib";
import { winchExample } from "@/lib/methods/fault-tree/templates";
import { seedStudy, value } from "../support/studies";
import { LIKELIHOOD, SEVERITY } from "./support/expert-page";
import { inspect } from "./support/inspect";
import { expect, test } from "./support/test";

const MAX_FIRST_PAGE_BYTES = 175_000;
const MAX_TOTAL_BYTES = 215_000;

/** Messages' keys that only one kind's code holds. */
const MARKERS = {
  rating: "answering.skipAll",
  comparison: "comparison.which",
  chance: "answering.showLog",
  calibration: "calibration.unfinished",
};

/** Opens the link, and returns every script fetched until the network is idle. */
async function scriptsOf(page, link) {
  const responses = [];
  page.on("response", (response) => responses.push(response));
  await page.goto(link, { waitUntil: "networkidle" });
  const { origin } = new URL(link);
  expect(responses.filter((response) => !response.url().startsWith(origin))).toEqual([]);
  const scripts = responses.filter((response) => response.request().resourceType() === "script");
  return Promise.all(scripts.map((script) => script.body()));
}

const gzippedSize = (scripts) => scripts.reduce((sum, body) => sum + gzipSync(body).length, 0);
const kindsIn = (scripts) =>
  Object.keys(MARKERS).filter((kind) => scripts.some((body) => body.includes(MARKERS[kind])));

/** Fails every script that the page's HTML does not name. Returns the function that ends this. */
async function blockLaterScripts(page, link) {
  const html = await (await page.request.get(link)).text();
  const isLater = ({ pathname }) =>
    pathname.endsWith(".js") && !html.includes(pathname.split("/").at(-1));
  await page.route(isLater, (route) => route.abort());
  return () => page.unroute(isLater);
}

test("the first page works with at most 175 kB of compressed JavaScript", async ({
  page,
  expert,
}) => {
  const { experts } = await seedStudy();
  await blockLaterScripts(page, experts[0].link);
  const scripts = await scriptsOf(page, experts[0].link);
  await expect(expert.heading).toHaveText("Cooling water (made up)");
  await expert.go("All sections");
  await expect(expert.heading).toHaveText("All sections");
  console.log(`The expert's first page loads ${gzippedSize(scripts)} bytes of gzipped JavaScript.`);
  expect(gzippedSize(scripts)).toBeGreaterThan(50_000);
  expect(gzippedSize(scripts)).toBeLessThanOrEqual(MAX_FIRST_PAGE_BYTES);
  expect(kindsIn(scripts)).toEqual([]);
});

test("the kinds that are asked follow at once, and then work offline", async ({
  page,
  context,
  expert,
}) => {
  const { experts } = await seedStudy();
  const scripts = await scriptsOf(page, experts[0].link);
  console.log(`With ratings and comparisons it loads ${gzippedSize(scripts)} bytes in all.`);
  expect(gzippedSize(scripts)).toBeLessThanOrEqual(MAX_TOTAL_BYTES);
  expect(kindsIn(scripts)).toEqual(["rating", "comparison"]);

  await context.setOffline(true);
  await expert.go("Start");
  await expert.compare(LIKELIHOOD, SEVERITY, 3);
  await expert.go("Next");
  await expert.rate(LIKELIHOOD, 4);
  await expect(expert.status).toHaveText("Offline: 2 waiting");
  await context.setOffline(false);
  await expert.saved();
  expect(await experts[0].answerTo("rate/seal/L")).toEqual(value(4));
});

test("a fault tree with calibration fetches neither ratings nor comparisons", async ({
  page,
  context,
  expert,
}) => {
  const { experts } = await seedStudy({
    model: winchExample().model,
    weighting: { seeds: [{ id: "trips", name: "How many trips?", truth: 12 }] },
  });
  const scripts = await scriptsOf(page, experts[0].link);
  console.log(`With chances and calibration it loads ${gzippedSize(scripts)} bytes in all.`);
  expect(kindsIn(scripts)).toEqual(["chance", "calibration"]);
  await context.setOffline(true);
  await expert.go("Start");
  await expect(page.getByRole("radio").first()).toBeAttached();
});

test("a failed fetch is explained and tried again, and loses no answer", async ({
  page,
  expert,
}) => {
  const { experts } = await seedStudy();
  await page.route("**/api/expert/answers", (route) => route.abort());
  await expert.open(experts[0].link, "rate/seal");
  await expert.rate(LIKELIHOOD, 4);
  await expect(expert.status).toHaveText("Offline: 1 waiting");

  const unblock = await blockLaterScripts(page, experts[0].link);
  await page.reload();
  await expect(page.getByText("This part needs a connection to open")).toBeVisible();
  await inspect(page, "expert-not-fetched");
  await page.unroute("**/api/expert/answers");
  await expert.saved();
  expect(await experts[0].answerTo("rate/seal/L")).toEqual(value(4));

  await unblock();
  await expect(expert.field(LIKELIHOOD, "Your number")).toHaveValue("4");
  await expect(expert.heading).toBeFocused();
});

test("a home-screen icon opens the expert's own link, which the manifest does not hold", async ({
  page,
  context,
}) => {
  const { experts } = await seedStudy();
  await page.goto(experts[0].link);
  const devTools = await context.newCDPSession(page);
  const { manifest, data, errors } = await devTools.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(manifest.startUrl).toBe(experts[0].link);
  expect(data).not.toContain(experts[0].token.slice(0, 32));
  const icons = JSON.parse(data).icons.map(({ src }) => src);
  for (const icon of ["/icon.svg", "/apple-touch-icon.png", ...icons])
    expect((await page.request.get(icon)).headers()["content-type"], icon).toMatch(/^image\//);
});
