import { expect, test } from "vitest";
import { lull } from "./lull";

test("a lull comes only after the work, unless the wait runs out", async () => {
  let working = true;
  const work = () => void (working && setImmediate(work));
  work();
  const afterWork = lull(60_000).then(() => !working);
  await lull(600);
  working = false;
  expect(await afterWork).toBe(true);
});
