import fc from "fast-check";
import { expect, test } from "vitest";
import { type PackedTrace, packTrace, unpackTrace } from "./packing";
import { parseTrace } from "./schema";
import { type Part, type Trace, TRACE_VERSION } from "./types";

const few = fc.nat(2);
const part: fc.Arbitrary<Part> = fc.record(
  {
    action: fc.constantFrom("evaluated", "stored", "deleted"),
    source: fc.constantFrom("a", "a[i]", "__proto__"),
    text: fc.constantFrom("", "1", "[1]"),
    at: fc.tuple(few, few),
    object: few,
    frame: few,
    events: fc.array(fc.record({ event: fc.constant("freed"), object: few }), { maxLength: 2 }),
    after: few,
  },
  { requiredKeys: ["action", "source", "text", "at"] },
);

function traceOf(parts: (Part[] | undefined)[]): Trace {
  const steps = parts.map((parts) => ({ line: 1, frame: 0, events: [], parts }));
  return { version: TRACE_VERSION, steps, cut: false };
}

test("a packed trace comes out as it went in", () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.array(part), { nil: undefined })), (parts) => {
      const json = JSON.stringify(packTrace(traceOf(parts)));
      expect(parseTrace(json)).toEqual(traceOf(parts));
      expect(unpackTrace(JSON.parse(json) as PackedTrace)).toEqual(traceOf(parts));
    }),
    { seed: 1 },
  );
});

test.each([
  ["an unknown site", [16, 0]],
  ["an unknown text", [0, 1]],
  ["unknown events", [4, 0, 0]],
  ["a negative id", [1, 0, -1]],
  ["half a row", [0]],
])("a part with %s is refused", (_, parts) => {
  const packed = packTrace(traceOf([[{ action: "stored", source: "a", text: "1", at: [1, 0] }]]));
  const steps = packed.steps.map((step) => ({ ...step, parts }));
  expect(() => parseTrace(JSON.stringify({ ...packed, steps }))).toThrow();
});
