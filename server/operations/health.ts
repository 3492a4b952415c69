import { setTimeout as sleep } from "node:timers/promises";
import { pool } from "@/server/database/client";

const PATIENCE_MS = 3000;

/** A database that hangs is as good as one that is down, and a monitor should hear so promptly. */
export function isDatabaseAnswering(): Promise<boolean> {
  const answered = pool()
    .query("SELECT 1")
    .then(
      () => true,
      () => false,
    );
  return Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
}
