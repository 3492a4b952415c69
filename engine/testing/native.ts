import { spawnSync } from "node:child_process";

const DRIVER = `
import contextlib, io, json, sys
results = []
for source in json.load(sys.stdin):
    output, error = io.StringIO(), None
    with contextlib.redirect_stdout(output):
        try:
            exec(source, {"__name__": "__main__"})
        except Exception as raised:
            error = type(raised).__name__
    results.append({"stdout": output.getvalue(), "error": error})
print(json.dumps(results))
`;

export const hasNativePython = spawnSync("python3", ["-c", ""]).status === 0;

/** Runs programs in this machine's own Python, all in one process. */
export function runNatively(sources: string[]): { stdout: string; error: string | null }[] {
  const input = JSON.stringify(sources);
  const { stdout } = spawnSync("python3", ["-c", DRIVER], { input, encoding: "utf8" });
  return JSON.parse(stdout) as ReturnType<typeof runNatively>;
}
