// Runs the benchmarks in tests/bench: all of them, or the one that the first argument names.
import { join } from "node:path";
import { ensureBundle } from "./bundle.js";
import { ensureInstalled } from "./install.js";
import { root, run } from "./project.js";

await ensureInstalled();
await ensureBundle();
const { build } = await import("esbuild");
const outdir = join(root, "node_modules/.cache/credence-bench");
await build({
  ...{ absWorkingDir: root, entryPoints: ["tests/bench/main.ts"], outdir, outExtension: { ".js": ".mjs" } },
  ...{ bundle: true, splitting: true, format: "esm", platform: "node", packages: "external" },
  alias: { "@": root },
});
await run(process.execPath, [join(outdir, "main.mjs"), ...process.argv.slice(2)]);
