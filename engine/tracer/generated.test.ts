import fc from "fast-check";
import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { inconsistencies, unfoldingFaults } from "../testing/consistency";
import { hasNativePython, runNatively } from "../testing/native";
import { NAMES, programOf, statements } from "../testing/programs";
import { eachState, slotValue, type State } from "../trace/state";

const engine = sharedEngine();
const samples = fc.sample(statements, { seed: 3, numRuns: 60 });

test("generated programs print what native Python prints", async ({ skip }) => {
  skip(!hasNativePython, "there is no python3 on the PATH to compare with");
  const report = `print([globals().get(name, "unbound") for name in ${JSON.stringify(NAMES)}])`;
  const sources = samples.map((lines) => programOf(lines, report));
  const native = runNatively(sources);
  for (const [index, source] of sources.entries()) {
    const { stdout, error } = await engine.trace(source);
    expect({ stdout, error }, source).toEqual(native[index]);
  }
});

/** Walks everything that the names reach, and numbers objects by `is`, in the order met. */
const WALK = `def _ns_walk():
    met, shape = [], []
    pending = [globals()[name] for name in ${JSON.stringify(NAMES)} if name in globals()]
    for value in pending:
        known = [index for index, other in enumerate(met) if other is value]
        shape.append(known[0] if known else len(met))
        if known: continue
        met.append(value)
        if isinstance(value, (list, tuple)): pending += value
        elif isinstance(value, dict): pending += value.values()
        elif type(value).__name__ == "Box": pending.append(value.item)
        else: shape.append(repr(value))
    print(*shape)
`;

function walk({ frames, objects }: State): string {
  const met: number[] = [];
  const shape: unknown[] = [];
  const pending = NAMES.flatMap((name) => frames[0]?.names.get(name) ?? []);
  for (const id of pending) {
    shape.push(met.includes(id) ? met.indexOf(id) : met.length);
    if (met.includes(id)) continue;
    met.push(id);
    const object = objects.get(id);
    if (object?.slots) pending.push(...object.slots.map(slotValue));
    else shape.push(object?.text);
  }
  return `${shape.join(" ")}\n`;
}

test("after every statement, the trace shares exactly what `is` says is shared", async () => {
  for (const lines of samples) {
    const source = WALK + programOf(lines, "_ns_walk()");
    const { stdout, trace } = await engine.trace(source);
    let pictured = "";
    for (const [state, index] of eachState(trace)) {
      if (trace.steps[index]?.events.some(({ event }) => event === "printed"))
        pictured += walk(state);
    }
    expect(stdout.split("\n")).toHaveLength(lines.length + 1);
    expect(pictured, source).toBe(stdout);
    expect(inconsistencies(trace), source).toEqual([]);
  }
});

test("watching changes neither addresses nor reference counts", async () => {
  const report = `print([(id(v), sys.getrefcount(v)) for v in map(globals().get, ${JSON.stringify(NAMES)})])`;
  for (const lines of samples.slice(0, 20)) {
    const source = `import sys\n${programOf(lines, report)}`;
    const { stdout } = await engine.run(source);
    expect((await engine.trace(source)).stdout, source).toBe(stdout);
    expect((await engine.trace(source, { parts: true })).stdout, source).toBe(stdout);
  }
});

test("parts leave the steps as they are, and unfolded they end each step in its state", async () => {
  for (const lines of samples.slice(0, 30)) {
    const source = programOf(lines, "");
    const { trace } = await engine.trace(source);
    const { trace: withParts } = await engine.trace(source, { parts: true });
    const steps = withParts.steps.map((step) => ({ ...step, parts: undefined }));
    expect(steps, source).toEqual(trace.steps);
    expect(unfoldingFaults(withParts), source).toEqual([]);
  }
});

test("numbers and strings are displayed as `repr` displays them", async () => {
  const float = fc.double().map((value) => `float("${Object.is(value, -0) ? "-0" : value}")`);
  const codes = (max: number) =>
    fc.array(fc.oneof(fc.nat(255), fc.nat(max), fc.constantFrom(34, 39)));
  const atom = fc.oneof(
    float,
    fc.tuple(float, float).map((parts) => `complex(${parts.join(", ")})`),
    fc.bigInt().map(String),
    // Below Arabic, where Node's Unicode tables and Python's agree whatever their versions.
    codes(0x5ff).map((points) => `"".join(map(chr, [${points.join()}]))`),
    codes(255).map((points) => `bytes([${points.join()}])`),
    fc.constantFrom("'漢😀\\ud800'", "1e16", "1e-5", "0.0001", "range(1, 9, 2)", "True", "..."),
  );
  const values = fc.sample(atom, { seed: 5, numRuns: 300 });
  const { stdout, trace } = await engine.trace(
    `x = [${values.join(",")}]\nfor v in x: print(repr(v))`,
  );
  const [[state] = []] = eachState({ ...trace, steps: trace.steps.slice(0, 1) });
  const texts = state?.objects
    .get(1)
    ?.slots?.map((slot) => state.objects.get(slotValue(slot))?.text);
  expect(texts).toEqual(stdout.trimEnd().split("\n"));
});

test("a long list is pictured as it is, however it grows, shrinks and changes", async () => {
  const change = fc.constantFrom(
    ...["a.append(N)", "a.append(N)", "a += [N] * 50", "a.pop()", "a.insert(5, N)"],
    ...["a[-1] = N", "a[3] = N; a.append(0)", "a.pop(); a += [N, 1]", "a.sort()", "del a[60:]"],
  );
  const lists = fc.sample(fc.array(change, { minLength: 20, maxLength: 20 }), {
    seed: 5,
    numRuns: 10,
  });
  for (const changes of lists) {
    const lines = changes.map((line, n) => `${line.replace("N", `${1000 + n}`)}; print(*a)`);
    const source = ["a = list(range(70))", ...lines].join("\n");
    const { stdout, trace } = await engine.trace(source);
    let pictured = "";
    for (const [{ frames, objects }, index] of eachState(trace)) {
      const slots = objects.get(frames[0]?.names.get("a") ?? 0)?.slots ?? [];
      const texts = slots.map((slot) => objects.get(slotValue(slot))?.text);
      if (index > 0) pictured += `${texts.join(" ")}\n`;
    }
    expect(stdout.split("\n")).toHaveLength(changes.length + 1);
    expect(pictured, source).toBe(stdout);
  }
});
