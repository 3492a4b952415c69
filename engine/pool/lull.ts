import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";

const SAMPLE_MS = 500;
const BUSY = 0.4;

/** Resolves once this process has time to spare, or after `mostMs` if it never has. */
export async function lull(mostMs: number): Promise<void> {
  for (let waited = 0; waited < mostMs; waited += SAMPLE_MS) {
    const before = performance.eventLoopUtilization();
    await sleep(SAMPLE_MS);
    if (performance.eventLoopUtilization(before).utilization < BUSY) return;
  }
}
