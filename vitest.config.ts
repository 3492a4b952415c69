import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)).replace(/[\\/]$/, "") } },
  test: {
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    env: { NAMESAKE_ENV_FILE: "none" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "core",
          // These keep no state of their own, and sharing a warm Python saves each file its start.
          isolate: false,
          include: ["{engine,exercises,components,content}/**/*.test.{ts,tsx}"],
        },
      },
      {
        extends: true,
        test: {
          name: "server",
          include: ["{server,cli,scripts}/**/*.test.ts"],
          globalSetup: "server/database/testing/cluster.ts",
        },
      },
    ],
  },
});
