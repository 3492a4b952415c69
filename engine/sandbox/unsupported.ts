import type { PythonError, Unsupported } from "../types";
import { Stop } from "./stop";

/** The same number stands in `namesake/unsupported.py`. */
export const REPORT_DESCRIPTOR = 2 ** 30;

/** It also gives an `error`, so that a reader who knows only that field sees a failed run. */
export function stopForNumpy(report: Uint8Array): Stop {
  const { name, line } = JSON.parse(new TextDecoder().decode(report)) as Record<string, unknown>;
  const feature = String(name).slice(0, 200);
  const error = {
    type: "Unsupported",
    message: `Namesake's subset of NumPy does not have ${feature}`,
    line: Number.isSafeInteger(line) && Number(line) > 0 ? Number(line) : null,
  };
  return new Stop(null, error, { kind: "numpy", name: feature });
}

/** A program may catch a failed import, as it may anywhere. This is for one that ended the run. */
export function missingModule(error: PythonError | null): Unsupported | undefined {
  if (error?.type !== "ModuleNotFoundError") return undefined;
  const name = /^(?:No module named '|import of )(\w{1,200})/.exec(error.message)?.[1];
  return name ? { kind: "module", name } : undefined;
}
