import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue";

function drain(queue: FairQueue<string>, now = 0): string[] {
  const item = queue.take(now);
  return item ? [item, ...drain(queue, now)] : [];
}

function queueOf(...items: string[]): FairQueue<string> {
  const queue = new FairQueue<string>(5, 3);
  for (const item of items) queue.offer(item.charAt(0), item);
  return queue;
}

test("owners take turns", () => {
  expect(drain(queueOf("a1", "a2", "a3", "b1", "b2"))).toEqual(["a1", "b1", "a2", "b2", "a3"]);
});

test("who has used the most time goes last", () => {
  const queue = queueOf("a1", "b1", "b2");
  queue.charge("a", 2000, 0);
  expect(drain(queue)).toEqual(["b1", "b2", "a1"]);
});

test("use long ago counts for less than use just now", () => {
  const queue = queueOf("b1", "a1");
  queue.charge("a", 2000, 0);
  queue.charge("b", 100, 600_000);
  expect(drain(queue, 600_000)).toEqual(["a1", "b1"]);
});

test("neither one owner nor all together can pass their bound", () => {
  expect(queueOf("a1", "a2", "a3").offer("a", "a4")).toBe(false);
  expect(queueOf("a1", "a2", "a3").offer("b", "b1")).toBe(true);
  expect(queueOf("a1", "a2", "a3", "b1", "b2").offer("c", "c1")).toBe(false);
});
