import { cpus } from "node:os";

const BENCHMARKS = {
  compute: () => import("./compute"),
  server: () => import("./server"),
  controls: () => import("./controls"),
  workshop: () => import("./workshop"),
  "long-work": () => import("./long-work"),
  mamdani: () => import("./mamdani"),
  rules: () => import("./rules"),
  trees: () => import("./trees"),
  networks: () => import("./networks"),
};

const [chosen, ...args] = process.argv.slice(2);
if (chosen && !Object.hasOwn(BENCHMARKS, chosen)) {
  console.error(
    `There is no benchmark "${chosen}". Choose one of ${Object.keys(BENCHMARKS).join(", ")}.`,
  );
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, load] of Object.entries(BENCHMARKS)) {
  if (chosen && name !== chosen) continue;
  console.log(`\n${name}`);
  await (await load()).default(args);
}
