import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import os from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { createEngine } from "../engine";
import { readRuntime } from "../pool/shipped";
import { workerFlags } from "../pool/worker-process";
import { parseTrace } from "../trace/schema";
import { gate } from "./gate";

const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-isolation-"));
const file = path.join(folder, "private.txt");
const [FOLDER, FILE, NEW_FILE] = [folder, file, path.join(folder, "new.txt")].map((name) =>
  JSON.stringify(name),
);
writeFileSync(file, "private");
process.env.NAMESAKE_TEST_VALUE = "private";
const engine = createEngine({ workers: 1 });

afterAll(async () => {
  await engine.close();
  rmSync(folder, { recursive: true });
});

function expectFolderUntouched(): void {
  expect(readdirSync(folder)).toEqual(["private.txt"]);
  expect(readFileSync(file, "utf8")).toBe("private");
}

describe("a program", () => {
  test.each([
    `print(open(${FILE}).read())`,
    `print(os.listdir(${FOLDER}))`,
    `print(os.stat(${FILE}))`,
    `open(${NEW_FILE}, "w")`,
    `os.remove(${FILE})`,
    `os.mkdir(${NEW_FILE})`,
    `open(sys.path[0], "a")`,
    `os.system("echo > " + ${NEW_FILE})`,
    `import subprocess; subprocess.run(["touch", ${NEW_FILE}])`,
    "os.fork()",
    "os.write(3, b'{}')",
    ...["js", "pyodide", "_pyodide_core", "ctypes"].map((module) => `import ${module}`),
  ])("reaches no file, process or JavaScript: %s", async (line) => {
    const { stdout, error } = await engine.run(`import os, sys\n${line}`);
    expect(stdout).toBe("");
    expect(error?.type).toMatch(/^(FileNotFound|Permission|OS|ModuleNotFound)Error$/);
    expectFolderUntouched();
  });

  test("cannot bring back the bridge to JavaScript", async () => {
    const source =
      "import sys\ndel sys.modules['_pyodide_core']\nimport _pyodide_core\nprint('loaded')";
    expect(await engine.run(source)).toMatchObject({
      stdout: "",
      error: { type: expect.any(String) },
    });
  });

  test("sees no environment", async () => {
    expect(
      (await engine.run("import os\nprint(dict(os.environ), os.getenv('NAMESAKE_TEST_VALUE'))"))
        .stdout,
    ).toBe("{} None\n");
  });

  test("opens no connection", async () => {
    let connections = 0;
    const server = createServer(() => connections++).listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    const { error } = await engine.run(
      `import _socket\n_socket.socket().connect(("127.0.0.1", ${port}))`,
    );
    await once(server.close(), "close");
    expect(error?.type).toBe("PermissionError");
    expect(connections).toBe(0);
  });

  test("leaves nothing for the next run", async () => {
    const probe = `import builtins, json, os, random, sys, time
print(hasattr(builtins, "left"), json.dumps(1), sys.getrecursionlimit(), dict(os.environ))
print(random.random(), time.time(), id([]), open(sys.path[0], "rb").fileno())`;
    const before = await engine.run(probe);
    await engine.run(`${probe}
builtins.left = json.dumps = 1
os.environ["LEFT"] = "1"
sys.setrecursionlimit(50)
kept = open(sys.path[0], "rb"), bytearray(80_000_000)
os.close(1)`);
    expect(before.error).toBeNull();
    expect(await engine.run(probe)).toEqual(before);
  });
});

describe("the gate", () => {
  const module = new WebAssembly.Module(readRuntime().wasm);
  const imports = Object.values(gate(module, {}, () => ({}))).flatMap((group) =>
    Object.entries(group),
  );

  test("refuses every import that a job has not been given", () => {
    const functions = imports.filter(([, value]) => typeof value === "function");
    expect(functions.length).toBeGreaterThan(200);
    for (const [name, refuse] of functions as [string, () => number][]) {
      if (/^(__syscall|fd)_/.test(name)) expect(refuse(), name).not.toBe(0);
      else expect(refuse, name).toThrow();
    }
  });
});

describe("a worker's process, should the gate fail,", () => {
  test.each([
    ["read a file", `require("fs").readFileSync(${FILE})`, /ERR_ACCESS_DENIED/],
    ["write a file", `require("fs").writeFileSync(${NEW_FILE}, "")`, /ERR_ACCESS_DENIED/],
    [
      "start a process",
      `require("child_process").spawnSync(process.execPath, ["-v"])`,
      /ERR_ACCESS_DENIED/,
    ],
    ["make code from text", `eval("1")`, /EvalError/],
    ["grow past its memory", `new WebAssembly.Memory({ initial: 1 }).grow(4096)`, /RangeError/],
  ])("cannot %s", (_, input, refusal) => {
    expect(
      spawnSync(process.execPath, [...workerFlags(), "-"], { input, encoding: "utf8" }).stderr,
    ).toMatch(refusal);
    expectFolderUntouched();
  });
});

test.each([
  '{"version":1,"cut":false,"steps":[{"line":"1","frame":0,"events":[]}]}',
  '{"version":1,"cut":false,"steps":[{"line":1,"frame":0,"events":[{"event":"other"}]}]}',
  '{"version":2,"cut":false,"steps":[]}',
  "{",
])("the parent refuses a malformed trace: %s", (json) => {
  expect(() => parseTrace(json)).toThrow();
});
