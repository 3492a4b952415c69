import { beforeAll, describe, expect, test } from "vitest";
import type { Trace } from "@/engine/trace/types";
import { GALLERY_WIDTHS, galleryTraces } from "../testing/gallery";
import { geometryFaults } from "../testing/geometry";
import { legibilityOf } from "../testing/legibility";
import { lastPicture, movedObjects, picturesOf, WIDE } from "../testing/pictures";
import type { LayoutOptions, Picture } from "./types";

const PHONE = { atoms: false, width: 270 };
let traces: Map<string, Trace>;

beforeAll(async () => {
  traces = await galleryTraces();
});

function pictures(name: string, options: LayoutOptions = WIDE): Picture[] {
  const trace = traces.get(name);
  if (!trace) throw new Error(`The gallery has no ${name}`);
  return picturesOf(trace, options);
}

function labelsIn({ frames }: Picture): string[] {
  return frames.flatMap(({ cells }) => cells.map(({ label, text }) => label || (text ?? "")));
}

test.each(GALLERY_WIDTHS)(
  "at $width px no two arrows share a stretch, and crossings are at most half of $released",
  ({ released, width }) => {
    expect(traces.size).toBe(30);
    let total = 0;
    for (const name of traces.keys()) {
      const all = pictures(name, { atoms: false, width });
      for (const [step, picture] of all.entries()) {
        const { crossings, shared } = legibilityOf(picture);
        const faults = [...geometryFaults(picture), ...movedObjects(picture, all[step - 1])];
        expect({ shared, faults }, `${name}, step ${step}`).toEqual({ shared: 0, faults: [] });
        total += crossings;
      }
    }
    expect(total).toBeLessThanOrEqual(released / 2);
  },
);

test("the count notices arrows that cross, and arrows that run together", () => {
  const count = (...lines: [number, number, number, number][]) => {
    const arrows = lines.map(([x, y, toX, toY], target): Picture["arrows"][number] => {
      const [start, end] = [
        { x, y },
        { x: toX, y: toY },
      ];
      return {
        port: "",
        holder: null,
        former: false,
        target,
        start,
        clearFrom: 0,
        curves: [[start, end, end]],
      };
    });
    return legibilityOf({ arrows, frames: [], cards: [], width: 0, height: 0, omitted: 0 });
  };
  expect(count([0, 50, 99, 50], [50, 0, 50, 99])).toEqual({ crossings: 1, shared: 0 });
  expect(count([0, 50, 99, 50], [30, 51, 70, 51])).toEqual({ crossings: 0, shared: 1 });
});

describe("structures keep their shapes", () => {
  test.each([
    ["row", WIDE, "y"],
    ["column", PHONE, "x"],
  ] as const)("a chain that is reversed stays in one %s", (_, options, axis) => {
    const cards = pictures("chain-reverse", options).flatMap((picture) => picture.cards);
    expect(new Set(cards.map(({ object }) => object.id)).size).toBe(5);
    expect(new Set(cards.map((card) => card[axis])).size).toBe(1);
  });

  test("a tree has each child below its parent, and smaller keys to the left", () => {
    const cards = pictures("tree-search").at(-1)?.cards ?? [];
    const keys = (axis: "x" | "y") =>
      cards.toSorted((a, b) => a[axis] - b[axis] || a.x - b.x).map(({ cells }) => cells[0]?.text);
    expect(keys("y").join()).toBe("8,3,10,1,6,14");
    expect(keys("x").slice(0, 3).join()).toBe("1,3,6");
  });

  test.each([6, 40])("rows of %i numbers are a grid", async (length) => {
    const { cards } = await lastPicture(`t = [[0] * ${length} for _ in range(4)]\nt[2][0] = 1000`);
    const rows = cards.filter(({ form }) => form === "line");
    expect(rows).toHaveLength(4);
    expect(new Set(rows.map(({ x, cells }) => x + (cells[3]?.x ?? 0))).size).toBe(1);
  });
});

describe("what is drawn", () => {
  test("a slot that changes is never left out, in a list or behind one", async () => {
    const cells = pictures("sort-far-slots").at(-1)?.cards[0]?.cells ?? [];
    expect(cells.map(({ label, text }) => `${label}:${text}`).join()).toContain("14:15,15:14");
    const { cards } = await lastPicture("v = [[n] for n in range(90)]\nv[50][0] = 'new'");
    expect(cards.flatMap((card) => card.cells.map(({ text }) => text))).toContain("'new'");
  });

  test("plain definitions share one row, until they are asked for or have an alias", async () => {
    const source = "from datetime import date\ndef f(): pass\ndef g(): pass\nh = g";
    expect(labelsIn(await lastPicture(source))).toEqual(["2 definitions", "g", "h"]);
    const all = await lastPicture(source, { ...WIDE, definitions: true });
    expect(labelsIn(all)).toEqual(["date", "f", "g", "h"]);
  });

  test("a closure cell is drawn only if it is rebound", async () => {
    const types = async (body: string) =>
      (
        await lastPicture(
          `def f(n):\n    def g():\n        ${body}\n    return g\nh = f([])\nh()\npass`,
        )
      ).cards.map(({ object }) => object.shape);
    expect(await types("n.append(1)")).not.toContain("cell");
    expect(await types("nonlocal n; n = [1]")).toContain("cell");
  });

  test("a date is shown whole, on a phone too", async () => {
    const { frames } = await lastPicture("import datetime\nd = datetime.date(2030, 1, 2)", PHONE);
    expect(frames[0]?.cells.at(-1)?.text).toBe("date(2030, 1, 2)");
  });

  test("a hidden name goes, with the objects that only it reaches", async () => {
    const hidden = new Set(["b", "c"]);
    const picture = await lastPicture("a = b = [1]\nc = [[2]]", { ...WIDE, hidden });
    expect(labelsIn(picture)).toEqual(["a"]);
    expect(picture.cards).toHaveLength(1);
  });
});
