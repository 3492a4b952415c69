import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import iconv from "iconv-lite";
import { afterAll, expect, test } from "vitest";
import { exerciseOf } from "@/exercises/testing/markdown";

const root = mkdtempSync(path.join(os.tmpdir(), "namesake-check-"));
afterAll(() => rmSync(root, { recursive: true }));

const PROGRAM = "a = ['x']\nb = a\nb[0] = 'café'\nprint(a)";

function check(folder: string, files: Record<string, string | Buffer>, ...more: string[]) {
  mkdirSync(path.join(root, folder));
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(root, folder, name), content);
  const args = [path.resolve("cli/namesake.js"), "check", folder, ...more];
  return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
}

test("--json gives the same exercise however its file was saved, and exits 0", () => {
  const text = exerciseOf(PROGRAM);
  const { status, stdout } = check(
    "names",
    {
      "a.md": text,
      "b.md": `\uFEFF${text.replaceAll("\n", "\r\n")}`,
      "c.md": iconv.encode(text, "utf16le", { addBOM: true }),
      "d.md": iconv.encode(text.replace("python", "Python"), "windows-1252"),
      "README.md": "# About",
    },
    "--json",
  );
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line) as unknown),
  ).toMatchObject(
    [..."abcd"].map((id) => ({
      file: path.join("names", `${id}.md`),
      id,
      topic: "names",
      kind: "output",
      variants: 1,
      code: `${PROGRAM}\n`,
      stdout: "['café']\n",
      error: null,
      detects: ["assignment-copies", "assignment-moves"],
      covers: [],
      cpythonOnly: false,
      problems: [],
    })),
  );
  expect(status).toBe(0);
});

test("each problem has its file and line, and any makes it exit 1", () => {
  const { status, stdout } = check(
    "broken",
    {
      "a.md": exerciseOf(PROGRAM, "id: twin"),
      "b.md": exerciseOf(PROGRAM, "level: 1", "id: twin"),
      "c.md": exerciseOf("a = 1\nprint(a"),
      "d.md": Buffer.from([0x89, 0x50, 0, 0, 0x47, 1, 2, 3]),
    },
    "absent.md",
  );
  expect(stdout.replaceAll(path.sep, "/").trimEnd().split("\n")).toEqual([
    "broken/a.md: ok (output, 1 variant) detects assignment-copies, assignment-moves",
    'broken/b.md:3: Duplicate id: broken/a.md already has the id "twin".',
    expect.stringMatching(/^broken\/c.md:5: SyntaxError/),
    expect.stringMatching(/^broken\/d.md:1: This is not a text file/),
    "absent.md:1: There is no such file.",
    "",
    "5 exercises, 4 with problems",
  ]);
  expect(status).toBe(1);
});
