import { expect, test } from "vitest";
import { isLocalAddress } from "./local-address";

test.each([
  ["http://127.0.0.1:3000", true],
  ["http://localhost/join/ABCD", true],
  ["https://quiz.localhost", true],
  ["http://[::1]:3000", true],
  ["http://0.0.0.0:8080", true],
  ["http://192.168.1.20:3000", false],
  ["https://localhost.example.org", false],
  ["https://example.org/?from=http://localhost", false],
  ["", false],
])("%s opens only on the server's own machine: %s", (address, isLocal) => {
  expect(isLocalAddress(address)).toBe(isLocal);
});
