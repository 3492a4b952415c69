import { createRequire } from "node:module";
import type Next from "next";
import { packagePath } from "@/engine/package-root";

type Handler = ReturnType<ReturnType<typeof Next>["getRequestHandler"]>;

/** The production build, as a request handler. */
export async function loadApp(hostname: string, port: number): Promise<Handler> {
  // next-auth may take the site's address from each request, because `settleOrigin` has vetted it.
  Object.assign(process.env, {
    NODE_ENV: "production",
    AUTH_TRUST_HOST: "1",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  delete process.env.NEXTAUTH_URL;
  const next = createRequire(packagePath("package.json"))("next") as typeof Next;
  const app = next({ dir: packagePath(), hostname, port, dev: false });
  // Next reports on reading its configuration, and `--json` promises standard output to one line.
  const { log } = console;
  console.log = () => {};
  await app.prepare().finally(() => (console.log = log));
  return app.getRequestHandler();
}
