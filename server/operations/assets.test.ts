import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { assetServer } from "./assets";

test("an asset is served zipped or plain, and anything else is left to the app", async () => {
  const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-assets-"));
  const script = "console.log(1);".repeat(100);
  mkdirSync(path.join(folder, "chunks"));
  writeFileSync(path.join(folder, "chunks", "a.js"), script);
  writeFileSync(path.join(folder, "notes.txt"), "not an asset");
  const serveAsset = assetServer(folder);
  const server = http.createServer(
    (request, response) => serveAsset(request, response) || response.writeHead(404).end(),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const get = (name: string, init?: RequestInit) =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/_next/static/${name}`, init);

  const zipped = await get("chunks/a.js");
  expect(zipped.headers.get("content-encoding")).toBe("gzip");
  expect(zipped.headers.get("cache-control")).toContain("immutable");
  expect(await zipped.text()).toBe(script);
  const plain = await get("chunks/a.js", { headers: { "accept-encoding": "identity" } });
  expect(plain.headers.get("content-encoding")).toBeNull();
  expect(await plain.text()).toBe(script);
  expect((await get("notes.txt")).status).toBe(404);
  expect((await get("chunks/a.js", { method: "POST" })).status).toBe(404);
});
