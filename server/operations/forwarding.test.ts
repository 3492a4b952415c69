import type { IncomingMessage } from "node:http";
import { expect, test } from "vitest";
import { CLIENT_HEADER } from "@/server/accounts/client-address";
import { checkSignInSettings, readNetwork } from "./environment";
import { settleOrigin } from "./forwarding";
import { loggablePath } from "./http-server";

function settled(
  remoteAddress: string,
  forwardedFor: string,
  env: Record<string, string> = {},
): unknown[] {
  const headers = {
    host: "inner:3000",
    "x-forwarded-for": forwardedFor,
    "x-forwarded-host": "outer.example",
    "x-forwarded-proto": "https",
    [CLIENT_HEADER]: "claimed",
  };
  settleOrigin(
    { headers, socket: { remoteAddress } } as unknown as IncomingMessage,
    readNetwork(env),
  );
  return [
    headers[CLIENT_HEADER],
    `${headers["x-forwarded-proto"]}://${headers["x-forwarded-host"]}`,
  ];
}

const PROXY = { NAMESAKE_TRUSTED_PROXIES: "loopback, 10.0.0.0/8" };

test("forwarded headers are believed only from a configured proxy", () => {
  expect(settled("127.0.0.1", "192.0.2.1")).toEqual(["127.0.0.1", "http://inner:3000"]);
  expect(settled("::ffff:192.0.2.9", "192.0.2.1", PROXY)).toEqual([
    "192.0.2.9",
    "http://inner:3000",
  ]);
  expect(settled("127.0.0.1", "192.0.2.1", PROXY)).toEqual(["192.0.2.1", "https://outer.example"]);
});

test.each([
  ["198.51.100.7, 192.0.2.1, 10.1.1.1", "192.0.2.1"],
  ["192.0.2.1:50123", "192.0.2.1"],
  ["[2001:db8:1:2:3::4]:443", "2001:db8:1:2::/64"],
  ["2001:db8:1:2::9", "2001:db8:1:2::/64"],
  ["nonsense", "unknown"],
])("behind a proxy, %s counts as %s", (forwardedFor, client) => {
  expect(settled("127.0.0.1", forwardedFor, PROXY)[0]).toBe(client);
});

test("NAMESAKE_URL outranks every header", () => {
  expect(settled("127.0.0.1", "", { ...PROXY, NAMESAKE_URL: "https://school.example/" })[1]).toBe(
    "https://school.example",
  );
});

test("a bad setting is refused by name", () => {
  expect(() => readNetwork({ NAMESAKE_URL: "https://school.example/python" })).toThrow(
    /NAMESAKE_URL/,
  );
  expect(() => readNetwork({ NAMESAKE_TRUSTED_PROXIES: "nginx" })).toThrow(
    /NAMESAKE_TRUSTED_PROXIES.*nginx/,
  );
  expect(() => checkSignInSettings({ NAMESAKE_SECRET: "short" })).toThrow(/NAMESAKE_SECRET/);
  expect(() => checkSignInSettings({ NAMESAKE_OIDC_CLIENT_ID: "id" })).toThrow(
    /NAMESAKE_OIDC_ISSUER and/,
  );
});

test("tokens, codes and queries stay out of the log", () => {
  const paths = [
    "/link/token",
    "/api/links/token",
    "/join/CODE",
    "/api/auth/callback/oidc?code=secret",
  ];
  expect(paths.map(loggablePath)).toEqual([
    "/link/…",
    "/api/links/…",
    "/join/…",
    "/api/auth/callback/oidc",
  ]);
});
