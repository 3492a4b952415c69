import type http from "node:http";
import { createRequire } from "node:module";
import type Next from "next";
import { packagePath } from "@/engine/package-root";
import { PATH_HEADER } from "@/server/accounts/return-path";
import { assetServer } from "./assets";
import { sendWhole } from "./whole-response";

export type Handler = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
) => Promise<void>;

/** The address that a browser shows: without the parameter that Next's router adds. */
function shownPath(url: string): string {
  return url.replace(/[?&]_rsc(=[^&]*)?$/, "");
}

/**
 * The web app, as a request handler. Next could compress, serve its assets and set the
 * path's header too, but that took a large part of each page's time.
 */
export async function loadApp(hostname: string, port: number, dev: boolean): Promise<Handler> {
  // next-auth may take the site's address from each request, because `settleOrigin` has vetted it.
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    AUTH_TRUST_HOST: "1",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  delete process.env.NEXTAUTH_URL;
  const next = createRequire(packagePath("package.json"))("next") as typeof Next;
  const app = next({ dir: packagePath(), hostname, port, dev });
  // Next reports on reading its configuration, and `--json` promises standard output to one line.
  const { log } = console;
  console.log = () => {};
  await app.prepare().finally(() => (console.log = log));
  const render = app.getRequestHandler();
  const serveAsset = dev ? null : assetServer(packagePath(".next", "static"));

  return async (request, response) => {
    if (serveAsset?.(request, response)) return;
    const { url = "/" } = request;
    request.headers[PATH_HEADER] = shownPath(url);
    if (!dev) sendWhole(request, response);
    await render(request, response);
  };
}
