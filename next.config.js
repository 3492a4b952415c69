import path from "node:path";
import { fileURLToPath } from "node:url";

const root = path.dirname(fileURLToPath(import.meta.url));

/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  // server/operations/next-app.ts compresses, at less cost.
  compress: false,
  devIndicators: false,
  agentRules: false,
  turbopack: { root },
  outputFileTracingRoot: root,
  images: { unoptimized: true },
  // `npm test` checks the types, the tests' too. Doing so again would slow every first start.
  typescript: { ignoreBuildErrors: true },
  experimental: { authInterrupts: true, agentUpgrade: false },
};
