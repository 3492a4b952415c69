import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { labelsOf } from "@/engine/diagnosis/testing/runs";
import { auditClaims } from "@/engine/diagnosis/testing/truth";
import { sharedEngine } from "@/engine/engine";
import { programJudge } from "../judge-program";

const engine = sharedEngine();
const samples = readFileSync(new URL("samples/expectations.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line) as Record<"code" | "answer" | "belief" | "first", string>);

test.each(samples)("names $first first, and truly: $belief", async ({ code, answer, first }) => {
  const { diagnosis } = await (await programJudge(engine, code)).judge(answer);
  expect(labelsOf(diagnosis)[0]).toBe(first);
  expect((await auditClaims(engine, code, diagnosis)).filter(({ fault }) => fault)).toEqual([]);
});

test.each([
  ["`team[0] += [2]` changed the tuple `team[0]` in place, as if it were a list", 2],
  ["`team[0] += [2]` changed the list `team[0]` in place, as if it were a list", 2],
  ["`team[0] += [2]` stored a copy of `team[1]`", 2],
  ["`squad[0] += [2]` did nothing", 2],
  ["`team[0] += [2]` did nothing", 3],
])("the audit refuses %s", async (clause, line) => {
  const id = "immutables-mutate";
  const beliefs = [{ id, extent: { kind: "everywhere" } } as const];
  const source = "team = ([1], 'red')\nteam[0] += [2]\n";
  const [audit] = await auditClaims(engine, source, [{ beliefs, claims: [{ id, line, clause }] }]);
  expect(audit?.fault).toEqual(expect.any(String));
});
