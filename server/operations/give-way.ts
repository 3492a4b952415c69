import { setTimeout as sleep } from "node:timers/promises";

const BUSY_FOR_MS = 500;
const PAUSE_MS = 250;

let lastRequest = -Infinity;

export function noteRequest(): void {
  lastRequest = performance.now();
}

/**
 * Long work that nobody waits for calls this between its steps, so that requests have the thread to
 * themselves. The pause is short, so the work ends even on a server that is always busy.
 */
export async function giveWay(): Promise<void> {
  if (performance.now() - lastRequest < BUSY_FOR_MS) await sleep(PAUSE_MS);
}
