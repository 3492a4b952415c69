import { expect, test } from "vitest";
import { Admission } from "./admission";

test("answers go before pages, and each kind in its order", async () => {
  const admission = new Admission(() => 0);
  const started: string[] = [];
  await Promise.all(
    ["page 1", "answer 1", "page 2", "answer 2"].map((name) =>
      admission
        .admit(name.startsWith("answer") ? "urgent" : "ordinary")
        .then(() => started.push(name)),
    ),
  );
  expect(started).toEqual(["answer 1", "answer 2", "page 1", "page 2"]);
});

test("a long line that has waited too long is refused from its old end, and a short one is not", async () => {
  let now = 0;
  const admission = new Admission(() => now);
  async function afterPause(length: number, ms: number) {
    const line = Array.from({ length }, () => admission.admit("ordinary"));
    now += ms;
    return Promise.all(line);
  }
  expect(await afterPause(80, 900)).not.toContain(false);
  expect(await afterPause(20, 5000)).not.toContain(false);
  expect(await afterPause(80, 1100)).toEqual([...Array(30).fill(false), ...Array(50).fill(true)]);
});

test("a flood of connections holds work up only for a moment", async () => {
  let now = 0;
  const admission: Admission = new Admission(() => {
    admission.noteConnection();
    return (now += 10);
  });
  await admission.admit("ordinary");
  const since = now;
  await admission.admit("ordinary");
  expect(now - since).toBe(60);
});

test("a class that signs in together waits its turn", async () => {
  let now = 0;
  const admission = new Admission(() => now);
  const line = Array.from({ length: 300 }, () => admission.admit("patient"));
  now += 10_000;
  expect(await Promise.all(line)).not.toContain(false);
});
