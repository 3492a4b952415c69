import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const code = "a = [1]\nb = a\nb[0] = 2\nprint(a)\n";
const line = (answer: string, program = code) => JSON.stringify({ code: program, answer });

function judge(input: string | Buffer, ...flags: string[]) {
  return spawnSync(process.execPath, ["cli/namesake.js", "judge", ...flags], {
    input,
    encoding: "utf8",
  });
}

test("--json answers line for line, and goes on past one that it cannot use", () => {
  const lines = [
    line("［2］"),
    "",
    line("[2"),
    "{",
    line("[1]"),
    '{"code": 1}',
    line("1".repeat(17_000)),
    line("a", "print('a' * 70000)"),
  ];
  const { status, stdout } = judge(Buffer.from(`\uFEFF${lines.join("\r\n")}`, "utf16le"), "--json");
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((each) => JSON.parse(each) as unknown),
  ).toMatchObject([
    { verdict: "correct", misconceptions: [] },
    { verdict: "slip", misconceptions: [], advice: expect.stringContaining("bracket") },
    { verdict: null, line: 4, error: "This line is not JSON." },
    { verdict: "wrong", misconceptions: expect.arrayContaining([["assignment-copies"]]) },
    { verdict: null, line: 6, error: expect.stringContaining('"code" and "answer"') },
    { verdict: null, error: expect.stringContaining("16 KB") },
    { verdict: "wrong", limit: "output" },
  ]);
  expect(status).toBe(1);
});

test("the readable form names the line that differs and the belief, and exits 0", () => {
  const { status, stdout } = judge(`${line("[1]")}\n${line("a", "print('\\x1b[2J')")}`);
  expect(stdout, "a program must not clear the terminal").toContain("Line 1 is \\x1b[2J");
  expect(stdout).toMatch(/^wrong\n {2}Line 1 is \[2\], not \[1\]\n {2}assignment-copies: /);
  expect(status).toBe(0);
});

test("a program that needs a module which is lacking is not judged, and the reason is given", () => {
  const { status, stdout } = judge(line("ModuleNotFoundError", "import pandas"), "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: null,
    misconceptions: [],
    error: expect.stringContaining("pandas"),
  });
  expect(status).toBe(0);
});
