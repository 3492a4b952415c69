import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/browser.js";

// The commands that tests run must not obey a developer's `.env`.
process.env.NAMESAKE_ENV_FILE = "none";

// A development server compiles each page when it is first asked for.
const patience = Number(process.env.E2E_PATIENCE ?? 1);

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  outputDir: process.env.E2E_OUTPUT ?? "test-results",
  workers: 2,
  forbidOnly: true,
  timeout: 120_000 * patience,
  expect: { timeout: 15_000 * patience },
  reporter: "list",
  use: {
    // Workers read this file again, after the global set-up has started the server.
    baseURL: process.env.E2E_URL,
    actionTimeout: 20_000 * patience,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser() },
  },
});
