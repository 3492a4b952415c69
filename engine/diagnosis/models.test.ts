import { describe, expect, test } from "vitest";
import { sharedEngine } from "../engine";
import type { Trace } from "../trace/types";
import { findDivergence } from "./divergence";
import { MISCONCEPTION_IDS } from "./misconceptions";
import { firstParting } from "./parting";
import { modelCases } from "./testing/cases";
import { asText, runsUnder, surveyOf, traceUnder } from "./testing/runs";
import type { Belief } from "./types";

const engine = sharedEngine();
const MACHINERY = /_ns_|namesake|interception|partial|ItemTarget|_OwnGlobals|SimpleNamespace/;

const eventsOf = ({ steps }: Trace) => steps.flatMap((step) => step.events);
const upTo = (trace: Trace, steps: number): Trace => ({
  ...trace,
  steps: trace.steps.slice(0, steps),
  cut: true,
});

describe.each(MISCONCEPTION_IDS)("%s", (id) => {
  const cases = modelCases(id);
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

    const words = new Set(source.match(/\w+/g));
    const lines = source.split("\n");
    const belief = held(results[0]?.label);
    const reading = (await surveyOf(source)).readings.find(
      (each) => each.id === id && each.reading === belief.reading,
    );
    expect(reading?.sites.length).toBeGreaterThan(0);
    for (const { line, clause } of reading?.sites ?? []) {
      const quoted = [...clause.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code);
      const spelt = quoted.flatMap((code) => code.replace(/\w*…$/, "").match(/\w+/g) ?? []);
      expect(
        spelt.filter((word) => !words.has(word)),
        clause,
      ).toEqual([]);
      expect(
        spelt.some((word) => lines[line - 1]?.includes(word)),
        clause,
      ).toBe(true);
    }

    const divergence = await findDivergence(engine, source, { beliefs: [belief] });
    if (!divergence) throw new Error("The pictures never differ.");
    const { pictured, actual } = divergence;
    const events = eventsOf(pictured.trace);
    const printed = events.map((event) => (event.event === "printed" ? event.text : "")).join("");
    const names = events.flatMap((event) => (event.event === "bound" ? event.name : []));
    expect(printed.trimEnd()).toBe(results[0]?.text.replace(/\n?\w+Error$/, ""));
    expect(JSON.stringify(events)).not.toMatch(MACHINERY);
    expect(names.filter((name) => !words.has(name))).toEqual([]);

    // They agree until then, and the rewrite alone, applied at no site, parts them nowhere.
    const before = [pictured, actual].map(({ trace, step }) => upTo(trace, step)) as [Trace, Trace];
    expect(firstParting(source, ...before)).toBeNull();
    const idle = await traceUnder(source, [{ ...belief, extent: { kind: "on", line: 0 } }]);
    expect(firstParting(source, idle, actual.trace)).toBeNull();
  });
});
