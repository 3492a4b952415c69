import { setTimeout as sleep } from "node:timers/promises";

const BUSY_FOR_MS = 500;
const PAUSE_MS = 250;
const MOST_PAUSES = 8;

let lastRequest = -Infinity;

export function noteRequest(): void {
  lastRequest = performance.now();
}

/**
 * Long work that nobody waits for calls this between its steps, so that requests have the thread to
 * themselves. It waits for two seconds at most, so the work ends even on a server that is always busy.
 */
export async function giveWay(): Promise<void> {
  const isBusy = (): boolean => performance.now() - lastRequest < BUSY_FOR_MS;
  for (let pauses = 0; pauses < MOST_PAUSES && isBusy(); pauses++) await sleep(PAUSE_MS);
}
