import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { MISCONCEPTION_IDS, type MisconceptionId } from "./misconceptions";
import { readCases } from "./testing/cases";
import { BELIEFS_IN_PIECES, programsLacking, programWith } from "./testing/constructs";
import { asText, runsUnder, surveyOf } from "./testing/runs";
import type { Extent } from "./types";

const ADVICE = "If a piece has the construct, name the belief beside it in testing/constructs.ts";

/** Every reading of a belief, or of all of them, that does not leave the program as it is. */
async function changes(source: string, extent: Extent, only?: MisconceptionId): Promise<string[]> {
  const real = asText(await sharedEngine().run(source));
  const readings = (await surveyOf(source)).readings.filter(({ id }) => id === (only ?? id));
  const beliefs = readings.map(({ id, reading }) => ({ id, reading, extent }));
  const texts = await runsUnder(source, beliefs);
  return beliefs.filter((_, index) => texts[index] !== real).map((it) => `${it.id} ${it.reading}`);
}

describe.each(MISCONCEPTION_IDS)("%s", (id) => {
  test("changes no program that lacks its construct", async () => {
    await fc.assert(
      fc.asyncProperty(programsLacking(id), async (source) => {
        expect(await changes(source, { kind: "everywhere" }, id), ADVICE).toEqual([]);
      }),
      { seed: 4 + MISCONCEPTION_IDS.indexOf(id), numRuns: 5 },
    );
  });
});

test.each(BELIEFS_IN_PIECES)("%s changes a program of the pieces that name it", async (id) => {
  expect(await changes(programWith(id), { kind: "everywhere" }, id)).not.toEqual([]);
});

test.each(readCases("long-programs"))(
  "a model that is held at no site changes nothing in $title",
  async ({ source }) => {
    expect(await changes(source, { kind: "on", line: 0 })).toEqual([]);
  },
);
