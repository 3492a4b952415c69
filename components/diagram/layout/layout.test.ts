import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sharedEngine } from "@/engine/engine";
import type { Trace } from "@/engine/trace/types";
import { lessonPrograms } from "@/exercises/course/lesson";
import { TOPICS } from "@/exercises/course/curriculum";
import { courseExercises } from "@/exercises/course/load";
import { findKey } from "@/exercises/prepare";
import { variantOf } from "@/exercises/variants";
import { geometryFaults } from "../testing/geometry";
import { lastPicture, movedObjects, picturesOf, traceOf, WIDE } from "../testing/pictures";
import { SHAPE_PROGRAMS } from "../testing/shapes";
import { layOut, layOutChapters } from "./layout";
import { SMALLEST_SCALE } from "./plan";
import type { LayoutOptions, Picture } from "./types";

/** What a lesson's card leaves of a screen of 360 px. */
const PHONE = { atoms: false, width: 270 };
const WITH_ATOMS: LayoutOptions[] = [WIDE, PHONE].map((options) => ({ ...options, atoms: true }));

function faultsIn(trace: Trace, layouts = [WIDE, PHONE, ...WITH_ATOMS]): string[] {
  expect(trace.steps).not.toHaveLength(0);
  return layouts.flatMap((options) =>
    picturesOf(trace, options).flatMap((picture, step, all) =>
      [...geometryFaults(picture), ...movedObjects(picture, all[step - 1])].map(
        (fault) => `${JSON.stringify(options)}, step ${step}: ${fault}`,
      ),
    ),
  );
}

/** The course asks more: nothing is left out, and a phone need not scroll sideways. */
function expectFitToTeach(trace: Trace, label: string): void {
  expect(faultsIn(trace, [WIDE, PHONE]), label).toEqual([]);
  // Only recursion without end goes on for longer, and it repeats itself.
  const opening = { ...trace, steps: trace.steps.slice(0, 200) };
  expect(faultsIn(opening, WITH_ATOMS), label).toEqual([]);
  for (const { omitted, width } of picturesOf(opening, PHONE)) {
    expect(omitted, label).toBe(0);
    expect(width * SMALLEST_SCALE, label).toBeLessThanOrEqual(PHONE.width);
  }
}

const name = fc.constantFrom("a", "b", "c", "d", "longer_name");
const statement = fc
  .tuple(name, name, name, fc.nat(14), fc.nat(12))
  .map(([x, y, z, n, form]) =>
    [
      `${x} = ${y}`,
      `${x} = [${y}, ${n}, ${z}]`,
      `${x} = list(range(${n}))`,
      `${x} = ${y}[:]`,
      `${x} = [${y}] * ${n}`,
      `${x} = [{'key': ${y}, 'other': (${z}, 'x' * ${n * 3})}]`,
      `${x}.append(${y})`,
      `${x}.insert(0, [${y}])`,
      `${x}[-1:] = [${y}]`,
      `del ${x}[:${n}]`,
      `${x} = wrap(${y}, ${n % 3})`,
      `${x}.append(iter(${y}))`,
      `del ${x}; ${x} = []`,
    ].at(form),
  );
const PRELUDE = `def wrap(inner, n):
    return wrap([inner], n - 1) if n else [lambda: inner]
a, b, c, d, longer_name = [], [], [], [], []
`;

describe("every step is free of overlaps, clipped text, arrows through boxes and moving objects", () => {
  test.each(Object.entries(SHAPE_PROGRAMS))("%s", async (_, source) => {
    expect(faultsIn(await traceOf(source))).toEqual([]);
  });

  test.each(TOPICS)("in the lesson and every exercise on $id", async ({ id, lesson }) => {
    const exercises = courseExercises().filter(({ exercise }) => exercise.topic === id);
    expect(exercises).not.toHaveLength(0);
    for (const { file, exercise } of exercises) {
      const { keyed } = await findKey(sharedEngine(), variantOf(exercise, 0), {});
      const rewrite = exercise.kind === "session" ? (keyed.scaffold ?? undefined) : undefined;
      expectFitToTeach(await traceOf(keyed.script, { rewrite }), file);
    }
    for (const { source } of lessonPrograms(lesson))
      expectFitToTeach(await traceOf(source), source);
  });

  test("in generated programs", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(statement, { minLength: 4, maxLength: 16 }), async (lines) => {
        expect(faultsIn(await traceOf(PRELUDE + lines.join("\n")))).toEqual([]);
      }),
      { seed: 7, numRuns: 40 },
    );
  });
});

test("the geometry check notices a card that is moved onto another, or onto an arrow", async () => {
  const picture = await lastPicture("a = [1]\nb = [2]\nc = [[3]]");
  const [first, second, ...rest] = picture.cards;
  if (!first || !second) throw new Error("Too few cards");
  const moved = (x: number, y: number) =>
    geometryFaults({ ...picture, cards: [first, { ...second, x, y }, ...rest] }).join();
  expect(moved(first.x, first.y + 5)).toContain("overlaps");
  expect(moved(first.x - 40, first.y)).toContain("passes through");
});

test("aliases point to one card, and a copy to another", async () => {
  const { arrows, cards } = await lastPicture(SHAPE_PROGRAMS.aliases);
  const [a, b, c] = arrows.map(({ target }) => target);
  expect(cards).toHaveLength(2);
  expect(a).toBe(b);
  expect(a).not.toBe(c);
});

test("a rebinding keeps the former arrow, and a freed object stays, for one step", async () => {
  const pictures = picturesOf(await traceOf("a = [1]\na = [2]\npass"));
  expect(pictures.map(({ cards }) => cards.length)).toEqual([1, 2, 1]);
  expect(pictures.map(({ arrows }) => arrows.map(({ former }) => former))).toEqual([
    [false],
    [false, true],
    [false],
  ]);
});

test("a cycle that no name reaches stays until it is collected", async () => {
  expect((await lastPicture(SHAPE_PROGRAMS.garbage)).cards).toHaveLength(2);
  expect(
    (await lastPicture(`${SHAPE_PROGRAMS.garbage}\nimport gc\ngc.collect()\npass`)).cards,
  ).toEqual([]);
});

test("a call that returns shows its result", async () => {
  const pictures = picturesOf(await traceOf("def f():\n    return 7\nf()"));
  const cells = pictures.flatMap(({ frames }) => frames[1]?.cells ?? []);
  expect(cells).toMatchObject([{ label: "returns", text: "7" }]);
});

test("the switch gives numbers cards of their own", async () => {
  const source = "x = 1000\ny = x";
  expect((await lastPicture(source)).cards).toEqual([]);
  expect(await lastPicture(source, { ...WIDE, atoms: true })).toMatchObject({
    cards: [{ title: "int", cells: [{ text: "1000" }] }],
    arrows: [{ former: false }, { former: false }],
  });
});

test("what is left out is counted", async () => {
  const texts = async (source: string) =>
    (await lastPicture(source)).cards[0]?.cells.map(({ text }) => text).join(" ");
  expect(await texts("a = list(range(50))")).toBe("0 1 2 3 4 5 6 40 more 47 48 49");
  expect(await texts("a = [0] * 1_000_000")).toBe("0 0 0 0 0 0 0 999,993 more");
  const titles = picturesOf(await traceOf(SHAPE_PROGRAMS.recursion)).flatMap(({ frames }) =>
    frames.map(({ title }) => title),
  );
  expect(titles).toContain("8 more calls");
});

test("a long loop reuses the room of the objects that it is done with", async () => {
  const trace = await traceOf("for i in range(2000):\n    pair = [[i], [i]]");
  expect(trace.steps.length).toBeGreaterThan(4000);
  const whole = layOut(trace, WIDE);
  expect(whole.height).toBeLessThan(400);

  // A chapter shows the same objects and arrows as the whole, at its two ends too.
  const layoutAt = layOutChapters(trace, WIDE);
  const contents = ({ cards, arrows }: Picture) => [
    cards.map(({ object, cells }) => [object.id, cells.map(({ text }) => text)]),
    arrows.map(({ port, target }) => [port, target]),
  ];
  for (const step of [999, 1000, 1001, trace.steps.length - 1])
    expect(contents(layoutAt(step).pictureAt(step))).toEqual(contents(whole.pictureAt(step)));
});
