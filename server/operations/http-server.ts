import { randomInt } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { SERVER_LIMITS } from "@/server/limits";
import { pool } from "@/server/database/client";
import { framersOf } from "@/server/lti/framing";
import { Admission } from "./admission";
import type { Network } from "./environment";
import { settleOrigin } from "./forwarding";
import { noteRequest } from "./give-way";
import { log } from "./log";
import type { Handler } from "./next-app";
import { setSafetyHeaders } from "./safety-headers";

const DRAIN_MS = 3000;
const BACKLOG = 4096;
/** A whole class does these at one moment, once, and would rather wait than be refused. */
const ENTERING = /^\/api\/(auth\/|links\/|account$|(live\/)?join$|lti\/(login|launch$))/;
/** Answers, votes and a live round's steps. */
const URGENT = /^\/api\/(attempts|health|live\/[\w-]+(\/votes)?)$/;

export interface HttpServer {
  port: number;
  /** Until this is called, health is 503 and other requests wait. */
  open(handler: Handler): void;
  close(): Promise<void>;
}

function refuse(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  status: string,
  error: string,
): void {
  const api = request.url?.startsWith("/api/");
  response.writeHead(503, {
    "content-type": api ? "application/json" : "text/plain",
    "cache-control": "no-store",
    "retry-after": "2",
    // The page reloads itself after a random delay, so that a hall does not return at once.
    ...(api ? {} : { refresh: String(randomInt(2, 8)) }),
  });
  response.end(api ? JSON.stringify({ status, error }) : error);
}

/** Without its query, and without a token or a join code. */
export function loggablePath(url: string): string {
  return url.replace(/\?.*/s, "").replace(/\/(links?|join)\/.*/s, "/$1/…");
}

function logWhenDone(
  { method, url = "" }: http.IncomingMessage,
  response: http.ServerResponse,
): void {
  const started = performance.now();
  response.on("finish", () => {
    const status = response.statusCode;
    const ms = Math.round(performance.now() - started);
    log[status === 500 ? "error" : "debug"](
      { method, path: loggablePath(url), status, ms },
      "request",
    );
  });
}

function listenFailure(error: NodeJS.ErrnoException, host: string, port: number): Error {
  if (error.code === "EADDRINUSE") {
    return new Error(
      `Port ${port} is in use. Stop what is using it, or choose another with --port or PORT.`,
    );
  }
  if (error.code === "EACCES")
    return new Error(`This user may not listen on port ${port}. Choose one above 1023.`);
  return new Error(
    `Cannot listen on ${host} (${error.code}). Give an address of this machine as --host or HOST.`,
  );
}

/**
 * Node hands any request that offers another protocol to Next's listener for upgrades, which drops
 * it. `curl --http2` and Java's client offer one with every request. This class declines the offer,
 * so they get an ordinary reply. Only the development server's hot reload is let through.
 */
function requestClass(hotReload: boolean): typeof http.IncomingMessage {
  return class extends http.IncomingMessage {
    get upgrade(): boolean {
      if (this.method === "CONNECT") return true;
      if (!hotReload || !this.url?.startsWith("/_next/")) return false;
      return this.headers.upgrade?.toLowerCase() === "websocket";
    }

    set upgrade(_offered: boolean) {}
  };
}

export async function listen(
  host: string,
  port: number,
  network: Network,
  hotReload = false,
): Promise<HttpServer> {
  let open!: HttpServer["open"];
  let handler: Handler | undefined;
  const opened = new Promise<Handler>((resolve) => (open = resolve)).then(
    (given) => (handler = given),
  );

  const admission = new Admission();
  async function hasRoomFor({ url = "" }: http.IncomingMessage): Promise<boolean> {
    // Assets skip the queue: a page that has been served cannot work without its scripts.
    if (url.startsWith("/_next/")) return true;
    noteRequest();
    const kind = ENTERING.test(url) ? "entering" : URGENT.test(url) ? "answer" : "other";
    return (await admission.admit(kind)) && pool().waitingCount <= SERVER_LIMITS.waitingQueries;
  }

  const options = {
    // Longer than a proxy's idle time, so that it never sends on a connection that is being closed.
    keepAliveTimeout: 75_000,
    IncomingMessage: requestClass(hotReload),
  };
  const server = http.createServer(options, async (request, response) => {
    try {
      settleOrigin(request, network);
      setSafetyHeaders(request, response);
      logWhenDone(request, response);
      if (!handler && request.url?.startsWith("/api/health")) {
        refuse(request, response, "starting", "Namesake is starting.");
      } else if (handler && !(await hasRoomFor(request))) {
        refuse(request, response, "busy", "The server is busy. Try again in a moment.");
      } else {
        const handle = handler ?? (await opened);
        const framers = framersOf(request);
        if (framers) setSafetyHeaders(request, response, await framers.catch(() => []));
        await handle(request, response);
      }
    } catch (err) {
      log.error({ err }, "request failed");
      if (!response.headersSent) response.statusCode = 500;
      response.end();
    }
  });
  server.on("connection", () => admission.noteConnection());
  await once(server.listen({ host, port, backlog: BACKLOG }), "listening").catch((error) => {
    throw listenFailure(error, host, port);
  });

  return {
    port: (server.address() as AddressInfo).port,
    open,
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), handler ? DRAIN_MS : 0);
      await once(server.close(), "close");
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
