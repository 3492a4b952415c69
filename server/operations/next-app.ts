import type http from "node:http";
import { createRequire } from "node:module";
import compression from "compression";
import type Next from "next";
import sirv from "sirv";
import { packagePath } from "@/engine/package-root";
import { PATH_HEADER } from "@/server/accounts/return-path";

export type Handler = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
) => Promise<void>;

const ASSETS = "/_next/static";
const YEAR_SECONDS = 365 * 86_400;

const compress = compression({ level: 3, memLevel: 6 }) as (
  ...call: [...Parameters<Handler>, next: () => void]
) => void;

/** The address that a browser shows: without the parameter that Next's router adds. */
function shownPath(url: string): string {
  return url.replace(/[?&]_rsc(=[^&]*)?$/, "");
}

/**
 * The production build, as a request handler. Next could compress, serve its assets and set the
 * path's header too, but that took a large part of each page's time.
 */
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
  const render = app.getRequestHandler();
  const serveAsset = sirv(packagePath(".next", "static"), {
    gzip: true,
    immutable: true,
    maxAge: YEAR_SECONDS,
  });

  return async (request, response) => {
    const { url = "/" } = request;
    if (url.startsWith(`${ASSETS}/`)) {
      return serveAsset(Object.assign(request, { url: url.slice(ASSETS.length) }), response);
    }
    request.headers[PATH_HEADER] = shownPath(url);
    if (!url.startsWith("/api/")) compress(request, response, () => {});
    // React flushes after every chunk, and no page here streams.
    await render(request, Object.assign(response, { flush: undefined }));
  };
}
