import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readIfPresent, root, run } from "./project.js";

// The headless shell first: it opens a page in about half the time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/**
 * Chromium from CHROMIUM_PATH or on PATH. Undefined leaves Playwright to use its own download.
 * @returns {string | undefined}
 */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export async function ensureChromium() {
  const found = findChromium();
  if (found && !existsSync(found)) {
    console.error(`CHROMIUM_PATH is ${found}, but there is no such file.`);
    process.exit(1);
  }
  if (found) return;
  // Not Ubuntu, whose package only points to a snap.
  if (process.getuid?.() === 0 && /^ID="?debian"?$/m.test(readIfPresent("/etc/os-release") ?? "")) {
    console.log("Installing Debian's Chromium for the browser tests.");
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    await run("apt-get", ["update", "-qq"], { env });
    await run(
      "apt-get",
      ["install", "-y", "-qq", "--no-install-recommends", "chromium-headless-shell", "fonts-dejavu-core"],
      { env },
    );
  } else {
    await run(process.execPath, [join(root, "node_modules/@playwright/test/cli.js"), "install", "chromium"]);
  }
}
