import { expect, test } from "vitest";
import { finalState } from "@/engine/trace/state";
import { describeAliases } from "../aliases";
import { differences } from "../differences";
import { type Marks, marksOf, pointingAt } from "../marks";
import { geometryFaults } from "../testing/geometry";
import { picturesOf, traceOf, WIDE } from "../testing/pictures";
import { slotPort } from "./ports";
import type { Picture } from "./types";

const trace = (code: string) => traceOf(`import numpy as np\n${code}`);

async function lastStep(code: string) {
  const traced = await trace(code);
  const picture = picturesOf(traced).at(-1);
  if (!picture) throw new Error("No steps");
  return { picture, marks: marksOf(traced.steps.at(-1), picture), state: finalState(traced) };
}

/** Each card's title, and the texts of its marked numbers. */
function lit({ cards }: Picture, marks: Marks): string[] {
  return cards.map(({ title, cells, object }) => {
    const marked = cells.filter(({ key }) => marks.cells.has(slotPort(object.id, key)));
    return [title, ...marked.flatMap(({ text }) => text ?? [])].join(" ");
  });
}

const TABLE = "m = np.array([[1, 2, 3], [4, 5, 6]])\ntop, side, spare = m[0], m[:, 2], m.copy()";

test("a write lights the same element in each array that shows it, and in no other", async () => {
  const { picture, marks } = await lastStep(`${TABLE}\nside[1] = 99`);
  expect(lit(picture, marks)).toEqual(["array 2×3 99", "view", "view 99", "array 2×3"]);
});

test("a view has a map of its base, and pointing at it marks its elements in the others", async () => {
  const { picture, marks, state } = await lastStep(TABLE);
  const side = picture.cards[2];
  const id = side?.object.id ?? 0;
  expect(side?.map?.map(({ filled }) => Number(filled))).toEqual([0, 0, 1, 0, 0, 1]);
  const pointed = pointingAt(marks, picture, id);
  expect(lit(picture, pointed)).toEqual(["array 2×3 3 6", "view 3", "view", "array 2×3"]);
  expect(describeAliases(state, id)).toContain("It shares memory with `m` and `top`.");
});

test("a base that nothing but its one view ever holds is not drawn", async () => {
  const { picture, marks } = await lastStep("m = np.arange(6).reshape(2, 3)\nc = m[:, [0, 2]]");
  expect(lit(picture, marks)).toEqual(["array 2×3", "array 2×2"]);
});

test("a large grid shows the element that is written", async () => {
  const { picture, marks } = await lastStep("g = np.zeros((30, 40), int)\ng[14, 25] = 5");
  expect(lit(picture, marks)).toEqual(["array 30×40 5"]);
  expect(picture.cards[0]?.cells.length).toBeLessThan(200);
});

test("arrays of any shape are drawn without overlaps or clipped text", async () => {
  const traced = await trace(`a = np.linspace(-1e9, 1, 24).reshape(2, 3, 4)
b, c, d = a.T, a[1, ::-1, 2], a[0, 0, 0, ...]
e, f, g = np.empty((0, 3)), np.zeros(10 ** 5), np.zeros((120, 150), bool)
a /= 7`);
  for (const options of [WIDE, { atoms: true, width: 270 }])
    expect(picturesOf(traced, options).flatMap(geometryFaults)).toEqual([]);
});

test("two pictures differ in which arrays share memory, and in their elements", async () => {
  const state = async (part: string) =>
    finalState(await trace(`a = np.arange(3)\nb = ${part}\nb[0] = 9`));
  const [copy, view] = differences(await state("a[1:].copy()"), await state("a[1:]"));
  expect(copy.facts).toEqual(["`a` is `array([0, 1, 2])`.", "`b` shares no memory with `a`."]);
  expect(view.facts).toEqual(["`a` is `array([0, 9, 2])`.", "`b` shares memory with `a`."]);
});
