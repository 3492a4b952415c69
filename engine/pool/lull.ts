import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";

/** The share of its time from which this process counts as busy. */
const BUSY = 0.4;
/** A rush is noticed quickly, and believed to be over only slowly. */
const RUSH_SAMPLE_MS = 100;
const LULL_SAMPLE_MS = 500;

/** Resolves once this process has time to spare, or after `mostMs` if it never has. */
export async function lull(mostMs: number): Promise<void> {
  for (let waited = 0; waited < mostMs; waited += LULL_SAMPLE_MS) {
    const before = performance.eventLoopUtilization();
    await sleep(LULL_SAMPLE_MS);
    if (performance.eventLoopUtilization(before).utilization < BUSY) return;
  }
}

/** From `afterMs` on, calls `react` whenever this process is busy. Returns what stops that. */
export function onRush(afterMs: number, react: () => void): () => void {
  const from = performance.now() + afterMs;
  let before = performance.eventLoopUtilization();
  const timer = setInterval(() => {
    const { utilization } = performance.eventLoopUtilization(before);
    before = performance.eventLoopUtilization();
    if (utilization >= BUSY && performance.now() >= from) react();
  }, RUSH_SAMPLE_MS);
  return () => clearInterval(timer);
}
