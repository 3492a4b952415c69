import { afterEach, expect, test, vi } from "vitest";
import { EngineBusyError, sharedEngine } from "@/engine/engine";
import { changeSettings } from "../accounts/settings";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { admit } from "./access";
import { predictProgram } from "./predict";
import { runProgram } from "./run";
import { requireSharedProgram, shareProgram } from "./sharing";

freshDatabase();
afterEach(() => vi.restoreAllMocks());

const stranger = { viewer: null, address: "192.0.2.1" };
const ALIASING = "a = [1]\nb = a\nb.append(2)\nprint(a)\n";
const predict = async (source: string, text: string) =>
  (await predictProgram(stranger, source, { text, exception: null })).judged;

test("a pasted session runs, and what was mended is said", async () => {
  const { run, changes, trace, notice } = await runProgram(
    stranger,
    "```\n>>> a = [1]\n>>> a\n[1]\n```",
  );
  expect(run).toEqual({ stdout: "[1]\n", error: null, limit: null });
  expect(changes).toHaveLength(2);
  expect(trace.steps).toHaveLength(2);
  expect(notice).toBeNull();
});

test("a session without its results goes on past entries that raise, as the prompt does", async () => {
  const session =
    ">>> t = ([],)\n>>> def f():\n...     t[0] += [1]\n>>> f()\n>>> for n in t:\n...     1 / 0\n>>> t\n>>> u";
  const { run } = await runProgram(stranger, session);
  expect(run.stdout).toMatch(/^TypeError: .*\nZeroDivisionError: .*\n\(\[1\],\)\n$/);
  expect(run.error?.type).toBe("NameError");
});

test.each([
  ["print 'hi'", "Python 2"],
  ["for x in [1]:\nprint(x)", "lost its indentation"],
  ["import pandas", "`pandas` is not available"],
  ["import numpy.fft", "`numpy.fft` is outside it"],
  ["while True: print('x' * 999)", "output limit"],
  ["a = list(range(1_000_000))\nprint(len(a))", "trace is cut"],
])("%j gets a notice that names the cause", async (source, cause) => {
  expect((await runProgram(stranger, source)).notice).toContain(cause);
});

test("an empty program and one too large are refused", async () => {
  await expect(runProgram(stranger, " \n")).rejects.toMatchObject({
    status: 400,
    details: { field: "source" },
  });
  await expect(shareProgram(stranger, "x = 1\n".repeat(6000))).rejects.toThrow(
    "size limit of 32 KB",
  );
});

test("a run waits behind graded work under its client's name, and a full queue is reported", async () => {
  const trace = vi.spyOn(sharedEngine(), "trace").mockRejectedValue(new EngineBusyError());
  await expect(runProgram(stranger, "pass")).rejects.toThrow(EngineBusyError);
  expect(trace).toHaveBeenCalledWith("pass", { priority: "playground", owner: stranger.address });
});

test("a wrong prediction is diagnosed and drawn, and stores no attempt", async () => {
  expect(await predict(ALIASING, "[1, 2]")).toMatchObject({ verdict: "correct", divergence: null });
  const judged = await predict(ALIASING, "[1]");
  expect(judged).toMatchObject({ verdict: "wrong", divergence: { line: 2 } });
  expect(judged?.explanations[0]?.refutations[0]?.id).toBe("assignment-copies");
  expect(await db().attempt.count()).toBe(0);
});

test("a program that cannot start is not judged, and an answer too long is refused", async () => {
  expect(await predict("print 'hi'", "hi")).toBeNull();
  await expect(predict(ALIASING, "1".repeat(20_000))).rejects.toMatchObject({ status: 400 });
});

test("a link gives back the program", async () => {
  const { id, path } = await shareProgram(stranger, `\`\`\`python\n${ALIASING}\`\`\``);
  expect(path).toBe(`/p/${id}`);
  expect((await requireSharedProgram(null, id)).source.trim()).toBe(ALIASING.trim());
  await expect(requireSharedProgram(null, "no\0such")).rejects.toMatchObject({ status: 404 });
});

test("typed lines reach a run, a prediction's diagnosis and a link", async () => {
  const source = "a = [input()]\nb = a\nb.append(input())\nprint(a)\n";
  const input = "x\r\ny";
  expect((await runProgram(stranger, source, input)).run.stdout).toBe("x\ny\n['x', 'y']\n");
  expect((await runProgram(stranger, source, "x")).notice).toContain("no line left");
  const answer = { text: "x\ny\n['x']", exception: null };
  expect((await predictProgram(stranger, source, answer, input)).judged).toMatchObject({
    divergence: { line: 2 },
    walk: { body: { input } },
  });
  const { id } = await shareProgram(stranger, source, input);
  expect(await requireSharedProgram(null, id)).toEqual({ source, input });
  await expect(shareProgram(stranger, source, "x".repeat(20_000))).rejects.toThrow("16 KB");
});

test("one account's excess does not stop a classmate at the same address", async () => {
  const [eager, classmate] = [
    await createUser({ role: "LEARNER" }),
    await createUser({ role: "LEARNER" }),
  ];
  for (let run = 0; run < 60; run++) await admit({ ...stranger, viewer: eager }, "run");
  await expect(admit({ ...stranger, viewer: eager }, "run")).rejects.toMatchObject({ status: 429 });
  expect(await admit({ ...stranger, viewer: classmate }, "run")).toBe(classmate.id);
});

test("a server closed to guests asks them to sign in", async () => {
  const { id } = await shareProgram(stranger, ALIASING);
  await changeSettings({ guestsOpen: false });
  for (const use of [
    () => runProgram(stranger, ALIASING),
    () => predict(ALIASING, "[1]"),
    () => shareProgram(stranger, ALIASING),
    () => requireSharedProgram(null, id),
  ]) {
    await expect(use()).rejects.toMatchObject({ status: 401 });
  }
  expect(await requireSharedProgram(await createUser({ role: "LEARNER" }), id)).toEqual({
    source: ALIASING,
    input: "",
  });
  await changeSettings({ guestsOpen: true });
});
