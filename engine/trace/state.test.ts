import fc from "fast-check";
import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { eachState, finalState, replay } from "./state";

test("jumping to any step gives the state that walking there does", async () => {
  const source =
    "rows = []\nfor i in range(150):\n    rows.append([i])\n    print(i)\n    del rows[:-2]";
  const { trace, stdout } = await sharedEngine().trace(source);
  const walked = Array.from(eachState(trace), ([state]) => structuredClone(state));
  const stateAt = replay(trace);
  fc.assert(
    fc.property(fc.nat(walked.length - 1), (step) => {
      expect(stateAt(step)).toEqual(walked[step]);
    }),
    { seed: 1 },
  );
  expect(stateAt(-1).objects.size).toBe(0);
  expect(finalState(trace).output).toBe(stdout);
});
