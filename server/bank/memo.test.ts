import { expect, test } from "vitest";
import { memo } from "./memo";

test("callers share one computation, which a peek does not wait for", async () => {
  const remembered = memo<number>("shared", 2);
  let finish!: (value: number) => void;
  const first = remembered("a", () => new Promise((resolve) => (finish = resolve)));
  const second = remembered("a", async () => 2);
  expect(await remembered.peek("a")).toBeUndefined();
  finish(1);
  expect([await first, await second, await remembered.peek("a")]).toEqual([1, 1, 1]);
});

test("a failure is forgotten", async () => {
  const remembered = memo<number>("failing", 2);
  await expect(remembered("a", () => Promise.reject(new Error("busy")))).rejects.toThrow("busy");
  expect(await remembered("a", async () => 2)).toBe(2);
});
