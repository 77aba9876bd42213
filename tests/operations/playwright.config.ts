import { defineConfig } from "@playwright/test";
import everyday from "../../playwright.config";

// These kill processes, or install the package, and take minutes. "npm test" leaves them out.
export default defineConfig({
  ...everyday,
  testDir: ".",
  outputDir: "../../test-results",
  globalSetup: "../browser/support/global-setup.ts",
  workers: 1,
  use: { ...everyday.use, ignoreHTTPSErrors: true },
  projects: [
    {
      name: "faults",
      testMatch: /(faults|containers|proxy|database-tls|serve)\.spec\.ts/,
      timeout: 240_000,
    },
    { name: "package", testMatch: "package.spec.ts", timeout: 900_000 },
  ],
});
