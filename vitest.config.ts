import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const WITH_DATABASE = {
  globalSetup: "tests/support/cluster-setup.ts",
  setupFiles: "tests/support/database-setup.ts",
  // It imports Next's modules in a way that only a bundler resolves.
  server: { deps: { inline: ["next-auth"] } },
};

/** These replace a module, so they cannot share their modules with other files. */
const ISOLATED = ["tests/**/{embedded,single-sign-on}.db.test.ts"];

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    tags: [{ name: "slow", description: "Takes seconds, so the quick loop leaves it out." }],
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["tests/**/*.test.ts"],
          exclude: ["**/*.{db,command}.test.ts"],
          setupFiles: "tests/support/seed.ts",
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: "command",
          include: ["tests/**/*.command.test.ts"],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          ...WITH_DATABASE,
          name: "db",
          include: ["tests/**/*.db.test.ts"],
          exclude: ISOLATED,
          isolate: false,
        },
      },
      {
        extends: true,
        test: { ...WITH_DATABASE, name: "db-isolated", include: ISOLATED },
      },
    ],
  },
});
