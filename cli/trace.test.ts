import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import type { Trace } from "@/engine/trace/types";

const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-trace-"));
afterAll(() => rmSync(folder, { recursive: true }));

function trace(files: Record<string, string | Buffer>, ...more: string[]) {
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(folder, name), content);
  const args = [path.resolve("cli/namesake.js"), "trace", ...Object.keys(files), ...more];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
}

test("--json gives a line for each file, and exits 0 whatever the programs do", () => {
  const { status, stdout } = trace(
    {
      "windows.py": Buffer.from("\uFEFFa = ['é']\r\nif a: print(a)\r\n", "utf16le"),
      "session.txt": ">>> 1 + 1\n2\n",
      "old.py": "print 'a'",
      "long.py": "#".repeat(2_000_000),
    },
    "--json",
  );
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/"(parts|order)"/);
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line) as unknown),
  ).toMatchObject([
    {
      file: "windows.py",
      stdout: "['é']\n",
      error: null,
      limit: null,
      steps: [{ line: 1 }, { line: 2 }],
      ms: expect.any(Number),
      version: 1,
      cut: false,
    },
    { stdout: "2\n", source: "print(repr(1 + 1))\n" },
    { error: { type: "SyntaxError", line: 1 }, explanation: expect.stringContaining("Python 2") },
    { limit: "size", steps: [], explanation: expect.stringContaining("32 KB") },
  ]);
});

test("--expressions adds the parts of each line, in Python's order", () => {
  const files = { "swap.py": "n = [0, 0]\ni, n[i] = 1, 5" };
  const { steps } = JSON.parse(trace(files, "--json", "--expressions").stdout) as Trace;
  expect(steps[1]?.parts?.filter(({ action }) => action === "stored")).toMatchObject([
    { source: "i", text: "1" },
    { source: "n[i]", text: "5" },
  ]);
});

test("the readable form narrates, and a file that cannot be read is named", () => {
  const { status, stdout, stderr } = trace(
    { "alias.py": "a = []\nb = a\nprint('\\x1b[2J')" },
    "absent.py",
  );
  expect(stdout).toMatch(/b = a\n +Line 2 binds `b`/);
  expect(stdout).toContain("Output:\n\\x1b[2J");
  expect(stderr).toBe("namesake: Cannot read absent.py: there is no such file.\n");
  expect(status).toBe(1);
});

test("a program that imports NumPy is said to run on a subset", () => {
  const { stdout } = trace({ "view.py": "import numpy as np\nprint(np.ones(2))" });
  expect(stdout).toMatch(/^view\.py\nNote: .*subset of NumPy, checked against NumPy 2\.4/);
  expect(stdout).toContain("Output:\n[1. 1.]");
});
