import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  globalSetup: "./tests/browser/support/global-setup.ts",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions: { executablePath: findChromium() },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    // A test cannot intercept what a service worker fetches. Those that need one allow it.
    serviceWorkers: "block",
  },
  projects: [
    {
      name: "desktop",
      // What these test does not depend on the screen's size, so the phone alone runs them.
      testIgnore: /expert-(controls|loading|mail|nothing-lost|offline)\.spec\.ts/,
      // So too for these, but for the tests in them that need a wide screen.
      grepInvert: [/@narrow/, /(causal|rules|template-screens|expert-coach)\.spec\.ts(?!.*@wide)/],
      use: { viewport: { width: 1280, height: 800 } },
    },
    {
      name: "phone",
      testMatch: /(expert|screens|rules|causal)[^/]*\.spec\.ts/,
      grepInvert: /@wide/,
      use: { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true },
    },
  ],
});
