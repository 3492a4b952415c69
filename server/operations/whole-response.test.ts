import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect, test } from "vitest";
import { sendWhole } from "./whole-response";

const server = http.createServer((request, response) => {
  const query = new URL(request.url ?? "", "http://test").searchParams;
  sendWhole(request, response);
  response.setHeader("content-type", query.get("type") ?? "");
  response.flushHeaders();
  response.write("é");
  response.write(new TextEncoder().encode("x".repeat(Number(query.get("length")))));
  if (query.has("open")) return;
  response.end("!");
  response.end("again");
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => void server.close());

test.each([
  ["text/html", 5000, "gzip, br", "gzip"],
  ["application/json", 500_000, "gzip", "gzip"],
  ["text/html", 10, "gzip", null],
  ["text/html", 5000, "identity", null],
  ["text/html", 5000, "gzip;q=0, br", null],
  ["application/zip", 5000, "gzip", null],
])("%s of %i bytes, for %s, arrives whole as %s", async (type, length, accepted, encoding) => {
  const { port } = server.address() as AddressInfo;
  const reply = await fetch(`http://127.0.0.1:${port}/?type=${type}&length=${length}`, {
    headers: { "accept-encoding": accepted },
  });
  expect(reply.headers.get("content-encoding")).toBe(encoding);
  expect(Number(reply.headers.get("content-length"))).toBeGreaterThan(0);
  expect(await reply.text()).toBe(`é${"x".repeat(length)}!`);
});

test("events arrive while the reply is still open", async () => {
  const { port } = server.address() as AddressInfo;
  const reply = await fetch(`http://127.0.0.1:${port}/?type=text/event-stream&length=0&open`);
  const reader = (reply.body as ReadableStream).getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toBe("é");
  await reader.cancel();
});
