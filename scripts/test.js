import { join } from "node:path";
import { ensureChromium } from "./chromium.js";
import { ensureInstalled } from "./install.js";
import { root, run } from "./project.js";

await ensureInstalled();
await ensureChromium();
await run(process.execPath, [join(root, "node_modules/vitest/vitest.mjs"), "run"]);
await run(process.execPath, [join(root, "node_modules/@playwright/test/cli.js"), "test"]);
