import type { Imports } from "./gate";
import type { Memory } from "./memory";

const DAY_MS = 86_400_000;
const START_MS = Date.UTC(2026, 0, 5, 9);
/** Moves every field of a date, the weekday included. */
const VARIATION_MS = 437 * DAY_MS + 18_437_123;
const TICK_MS = 0.01;
const REAL_TIME = 0;

/** A clock in UTC that moves only when it is read, so that a program always prints the same. */
export function clockImports(memory: Memory, variation: number): Imports {
  const start = START_MS + variation * VARIATION_MS;
  let elapsed = 1000 * (1 + variation);
  const tick = (): number => (elapsed += TICK_MS * (1 + variation));

  function writeDate(seconds: bigint, tm: number): void {
    const date = new Date(Number(seconds) * 1000);
    const year = date.getUTCFullYear();
    const dayOfYear = Math.floor((date.getTime() - new Date(0).setUTCFullYear(year)) / DAY_MS);
    const time = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
    const day = [date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay(), dayOfYear];
    [...time, ...day, 0, 0].forEach((field, index) => memory.setWord(tm + 4 * index, field));
  }

  function readDate(tm: number): bigint {
    const field = (index: number): number => memory.word(tm + 4 * index) | 0;
    const ms = Date.UTC(field(5) + 1900, field(4), field(3), field(2), field(1), field(0));
    if (Number.isNaN(ms)) return -1n;
    writeDate(BigInt(ms / 1000), tm);
    return BigInt(ms / 1000);
  }

  return {
    emscripten_get_now: tick,
    emscripten_date_now: () => start + tick(),
    clock_time_get(clock: number, _precision: bigint, result: number) {
      const origin = clock === REAL_TIME ? BigInt(start) * 1_000_000n : 0n;
      memory.setLong(result, origin + BigInt(Math.round(tick() * 1e6)));
      return 0;
    },
    clock_res_get(_clock: number, result: number) {
      memory.setLong(result, TICK_MS * 1e6);
      return 0;
    },
    _tzset_js(offset: number, daylight: number, winterName: number, summerName: number) {
      for (const field of [offset, daylight]) memory.setWord(field, 0);
      for (const name of [winterName, summerName]) memory.bytes.set(Buffer.from("UTC\0"), name);
    },
    _gmtime_js: writeDate,
    _localtime_js: writeDate,
    _mktime_js: readDate,
    _timegm_js: readDate,
  };
}
