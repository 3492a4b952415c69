import { describe, expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { packagePath } from "../package-root";
import type { Run } from "../types";
import { findDivergence } from "./divergence";
import { MISCONCEPTION_IDS } from "./misconceptions";
import { readCases } from "./testing/cases";
import { surveyProgram, trialRunner } from "./trials";
import type { Belief } from "./types";

const engine = sharedEngine();
const MACHINERY = /_ns_|namesake|interception|partial|_Thawed|_OwnGlobals/;

const asText = (run: Run | null | undefined) =>
  run && (run.stdout + (run.error?.type ?? "")).trimEnd();

async function runsUnder(
  source: string,
  beliefs: Belief[],
): Promise<(string | null | undefined)[]> {
  const survey = await surveyProgram(engine, source, {});
  if (!survey) throw new Error("The program could not be surveyed.");
  const trials = await trialRunner(engine, source, survey, {})(beliefs.map((belief) => [belief]));
  return trials.map(({ run }) => asText(run));
}

describe.each(MISCONCEPTION_IDS)("%s", (id) => {
  const cases = readCases(packagePath("engine/diagnosis/testing/cases", `${id}.txt`));
  const isUnchanged = ({ results }: (typeof cases)[number]) => results[0]?.label === "unchanged";
  const held = (reading?: string): Belief => ({ id, extent: { kind: "everywhere" }, reading });

  test("has four programs or more, and one that it must leave unchanged", () => {
    expect(cases.length).toBeGreaterThanOrEqual(4);
    expect(cases.some(isUnchanged)).toBe(true);
  });

  test.each(cases.filter(isUnchanged))("leaves alone: $title", async ({ source }) => {
    expect(await runsUnder(source, [held()])).toEqual([asText(await engine.run(source))]);
  });

  test.each(cases.filter((each) => !isUnchanged(each)))("$title", async ({ source, results }) => {
    const beliefs = results.map(({ label }) => held(label));
    expect(await runsUnder(source, beliefs)).toEqual(results.map(({ text }) => text));

    const divergence = await findDivergence(engine, source, { beliefs: beliefs.slice(0, 1) });
    const { steps = [] } = divergence?.pictured.trace ?? {};
    const events = steps.flatMap((step) => step.events);
    const printed = events.map((event) => (event.event === "printed" ? event.text : "")).join("");
    expect(divergence).not.toBeNull();
    expect(JSON.stringify(steps)).not.toMatch(MACHINERY);
    expect(printed.trimEnd()).toBe(results[0]?.text.replace(/\n?\w+Error$/, ""));
  });
});
