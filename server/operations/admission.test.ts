import { expect, test } from "vitest";
import { Admission } from "./admission";

test("answers go before pages, and each kind in its order", async () => {
  const admission = new Admission(() => 0);
  const started: string[] = [];
  await Promise.all(
    ["page 1", "answer 1", "page 2", "answer 2"].map((name) =>
      admission
        .admit(name.startsWith("answer") ? "answer" : "other")
        .then(() => started.push(name)),
    ),
  );
  expect(started).toEqual(["answer 1", "answer 2", "page 1", "page 2"]);
});

test("a lecture hall at one moment waits its turn, and one more is refused at once", async () => {
  const admission = new Admission(() => 0);
  const hall = Array.from({ length: 500 }, () => admission.admit("other"));
  const [page, ...others] = [
    admission.admit("other"),
    admission.admit("answer"),
    admission.admit("entering"),
  ];
  expect(await Promise.race([page, ...hall])).toBe(false);
  expect(await Promise.all([...hall, ...others])).not.toContain(false);
  expect(await admission.admit("other")).toBe(true);
});

test("a flood of connections holds work up only for a moment", async () => {
  let now = 0;
  const admission: Admission = new Admission(() => {
    admission.noteConnection();
    return (now += 10);
  });
  await admission.admit("other");
  const since = now;
  await admission.admit("other");
  expect(now - since).toBe(60);
});
