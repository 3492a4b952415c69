import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { freshDatabase } from "@/server/database/testing/database";
import { readNetwork } from "./environment";
import { listen } from "./http-server";

freshDatabase();

const H2C = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "AAMAAABk" };
const WEBSOCKET = { connection: "Upgrade", upgrade: "websocket" };

test.each([false, true])("an offer of HTTP/2 is declined (hot reload: %s)", async (hotReload) => {
  const server = await listen("127.0.0.1", 0, readNetwork({}), hotReload);
  server.open(async (request, response) => {
    // Next adds its listener in this way, during its first request.
    const { server: own } = request.socket as unknown as { server: http.Server };
    if (own.listenerCount("upgrade") === 0)
      own.on("upgrade", (_, socket) => socket.end("HTTP/1.1 418 Upgraded\r\n\r\n"));
    response.end(`got ${await text(request)}`);
  });
  const agent = new http.Agent({ keepAlive: true });
  async function ask(path: string, headers: object, body?: string): Promise<string> {
    const method = body ? "POST" : "GET";
    const request = http.request({ host: "127.0.0.1", port: server.port, agent, method, path });
    for (const [name, value] of Object.entries(headers)) request.setHeader(name, value);
    const [response] = await once(request.end(body), "response");
    return `${response.statusCode} ${await text(response)}`;
  }
  try {
    expect(await ask("/", {})).toBe("200 got ");
    expect(await ask("/", H2C)).toBe("200 got ");
    const long = "x".repeat(200_000);
    expect(await ask("/api/attempts", H2C, long)).toBe(`200 got ${long}`);
    expect(await ask("/", WEBSOCKET)).toBe("200 got ");
    expect(await ask("/_next/hmr", WEBSOCKET)).toBe(hotReload ? "418 " : "200 got ");
  } finally {
    agent.destroy();
    await server.close();
  }
});
