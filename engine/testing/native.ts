import { spawnSync } from "node:child_process";
import { importsNumpy } from "../numpy/imports";
import { runInNumpy } from "../numpy/testing/real";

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

/** Runs programs in this machine's own Python, all in one process, or in NumPy's if they import it. */
export function runNatively(sources: string[]): { stdout: string; error: string | null }[] {
  const input = JSON.stringify(sources.filter((source) => !importsNumpy(source)));
  const { stdout } = spawnSync("python3", ["-c", DRIVER], { input, encoding: "utf8" });
  const plain = JSON.parse(stdout) as ReturnType<typeof runNatively>;
  const withNumpy = runInNumpy(sources.filter(importsNumpy)).map(({ stdout, error }) => ({
    stdout,
    error: error && error.replace(/:.*/s, ""),
  }));
  return sources.flatMap((source) => (importsNumpy(source) ? withNumpy : plain).shift() ?? []);
}
