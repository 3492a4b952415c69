import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { findBinding, MODULE_FRAME, replay } from "../trace/state";
import { findDivergence } from "./divergence";
import { MISCONCEPTION_IDS } from "./misconceptions";
import { partingCases } from "./testing/cases";
import { diagnoser } from "./testing/runs";
import type { Divergence } from "./types";

const engine = sharedEngine();
const partings = MISCONCEPTION_IDS.flatMap((id) => partingCases(id).map((it) => ({ id, ...it })));

test.each(partings)("$id $title", async ({ id, source }) => {
  const beliefs = [{ id, extent: { kind: "everywhere" } as const }];
  const marked = source.split("\n").findIndex((line) => line.endsWith("# here")) + 1;
  expect((await findDivergence(engine, source, { beliefs }))?.line).toBe(marked);
});

function shares({ trace, step }: Divergence["actual"], ...names: string[]): boolean {
  const state = replay(trace)(step);
  return new Set(names.map((name) => findBinding(state, { frame: MODULE_FRAME, name }))).size === 1;
}

test("the pictures show the place that gives the answer, not an earlier one that is idle", async () => {
  const source = "x = [0]\ny = x\na = [1]\nb = a\nb.append(2)\nprint(a)\n";
  const [best] = (await diagnoser(source))("[1]");
  const found = best && (await findDivergence(engine, source, best));
  expect(found?.line).toBe(4);
  expect(found && [shares(found.pictured, "a", "b"), shares(found.actual, "a", "b")]).toEqual([
    false,
    true,
  ]);
  expect(found && shares(found.pictured, "x", "y")).toBe(true);
});

test("a line is shown whole where only the belief makes a call in it", async () => {
  const source = "a = [1, 2]\ng = (n * 2 for n in a)\nprint(a)\n";
  const beliefs = [{ id: "generator-is-eager", extent: { kind: "everywhere" } } as const];
  const found = await findDivergence(engine, source, { beliefs });
  const state = found && replay(found.pictured.trace)(found.pictured.step);
  expect(state?.frames.map(({ names }) => [...names.keys()])).toEqual([["a", "g"]]);
  expect(state?.output).toBe("");
});

test("a belief that the program gives no occasion has no pictures", async () => {
  const beliefs = [{ id: "fresh-defaults", extent: { kind: "everywhere" } } as const];
  expect(await findDivergence(engine, "a = [1]\nprint(a)\n", { beliefs })).toBeNull();
});
