/** NumPy's arrays: a grid of numbers, and for a view a small map of its place in its base. */
import { indexOf, ownerOf, placeOf, placesOf, sizeOf } from "@/engine/trace/arrays";
import { isAttribute } from "@/engine/trace/literal";
import type { State } from "@/engine/trace/state";
import type { ArrayState, ObjectId, TraceObject } from "@/engine/trace/types";
import {
  CELL_GAP,
  CELL_HEIGHT,
  cellAt,
  cellWidth,
  INDEX_HEIGHT,
  PADDING,
  ROW_PITCH,
  type Room,
  snapUp,
  stripBox,
  TITLE_HEIGHT,
} from "./boxes";
import { shorten, SMALL_FONT_SIZE, textWidth } from "./text";
import type { Box, Cell, Entry, Point, Tile } from "./types";

const MOST_ROWS = 8;
const MOST_IN_A_STRIP = 14;
const FEWEST_COLUMNS = 3;
const MOST_NEEDED = 3;
const BASE = "base";
const DECIMALS = 3;
const MAP = { pitch: 7, smallestPitch: 3, width: 84, height: 42 };

/** From one index up to another. Several indexes stand for a gap. */
type Run = [from: number, to: number];

/** The first indexes, the last, and a few that are `needed`, with gaps between them. */
function runsShown(length: number, most: number, needed: number[]): Run[] {
  const first = Array.from({ length: length <= most ? length : most - 2 }, (_, index) => index);
  const further = [...new Set(needed)].filter((index) => index >= first.length);
  const indexes = new Set([...first, ...further.slice(0, MOST_NEEDED), length - 1]);
  let end = 0;
  return [...indexes]
    .filter((index) => index >= 0 && index < length)
    .sort((a, b) => a - b)
    .flatMap((index): Run[] => {
      const gap: Run[] = index > end ? [[end, index]] : [];
      return [...gap, [index, (end = index + 1)]];
    });
}

/** The cell's tooltip has all the digits. */
function entryAt({ id }: TraceObject, { elements }: ArrayState, number: number, label = ""): Entry {
  const whole = elements[number];
  const key = String(number);
  if (whole === undefined) return { key, label, text: "…", value: null };
  const text = whole.replace(new RegExp(`(?<=\\.\\d{${DECIMALS}})\\d{2,}`), "…");
  const slots: Run = [number, number + 1];
  return { key, label, text, value: id, aside: true, slots, ...(text !== whole && { whole }) };
}

function gap(key: string, text: string, slots?: Run): Entry {
  return { key: `gap ${key}`, label: "", text, value: null, slots };
}

function strip(
  title: string,
  object: TraceObject,
  array: ArrayState,
  room: Room,
  needed: number[],
): Box {
  const entries = runsShown(sizeOf(array.shape), MOST_IN_A_STRIP, needed).map(([from, to]) =>
    to > from + 1
      ? gap(String(from), `${(to - from).toLocaleString("en")} more`, [from, to])
      : entryAt(object, array, from, array.shape.length > 0 ? String(from) : ""),
  );
  return stripBox(title, entries.length > 0 ? entries : [gap("empty", "empty")], room);
}

/** The last axis runs across. Each row is labelled with its indexes on the other axes. */
function grid(
  title: string,
  object: TraceObject,
  array: ArrayState,
  room: Room,
  needed: number[],
): Box {
  const [outer, length] = [array.shape.slice(0, -1), array.shape.at(-1) ?? 1];
  const neededRows = needed.map((number) => Math.floor(number / length));
  const rows = runsShown(sizeOf(outer), MOST_ROWS, neededRows);
  const labels = rows.map(([from, to]) => (to > from + 1 ? "" : indexOf(outer, from).join()));
  const margin = Math.max(...labels.map((label) => textWidth(label, SMALL_FONT_SIZE))) + 6;
  const table = (most: number) => {
    const neededColumns = needed.map((number) => number % length);
    const columns = runsShown(length, most, neededColumns);
    const entries = rows.map(([row, rowEnd], line) =>
      columns.map(([column, end]) => {
        const number = row * length + column;
        if (rowEnd > row + 1) return gap(`${row} ${column}`, "…", [row * length, rowEnd * length]);
        if (end > column + 1) return gap(`${row} ${column}`, "…", [number, row * length + end]);
        return entryAt(object, array, number, line === 0 ? String(column) : "");
      }),
    );
    const pitch = Math.max(...entries.flat().map(cellWidth)) + CELL_GAP;
    return { entries, pitch, width: 2 * PADDING + margin + columns.length * pitch - CELL_GAP };
  };
  let most = Math.min(length, MOST_IN_A_STRIP);
  while (most > FEWEST_COLUMNS && table(most).width > room.gridWidth) most--;
  const { entries, pitch, width } = table(most);

  const top = TITLE_HEIGHT + INDEX_HEIGHT;
  const cells = entries.flatMap((row, line) => {
    const y = top + line * ROW_PITCH;
    const label = gap(`label ${line}`, labels[line] ?? "");
    return [
      cellAt(label, PADDING, y, margin - CELL_GAP, "none"),
      ...row.map((entry, column) =>
        cellAt(entry, PADDING + margin + column * pitch, y, pitch - CELL_GAP, "above"),
      ),
    ];
  });
  const heading = stripBox(title, [], room);
  return {
    ...heading,
    cells,
    width: Math.max(heading.width, snapUp(width)),
    height: snapUp(top + rows.length * ROW_PITCH),
  };
}

/** A tile for each element of the base, filled where the view shows it. None for a large base. */
function mapOf(view: ArrayState, base: ArrayState, { x, y }: Point): Tile[] {
  const size = sizeOf(base.shape);
  const columns = base.shape.at(-1) ?? 1;
  const pitch = Math.floor(Math.min(MAP.pitch, MAP.width / columns, (MAP.height * columns) / size));
  if (!(pitch >= MAP.smallestPitch) || view.elements.length < sizeOf(view.shape)) return [];
  const shown = new Set(placesOf(view));
  const top = y + Math.max(1, (CELL_HEIGHT - (pitch * size) / columns) / 2);
  return placesOf(base).map((place, number) => ({
    x: x + (number % columns) * pitch,
    y: top + Math.floor(number / columns) * pitch,
    size: pitch - 1,
    filled: shown.has(place),
  }));
}

/** Under the numbers: a label, the map, and the arrow to the array that owns the buffer. */
function withBase(box: Box, view: ArrayState, base: TraceObject, label: string): Box {
  const entry = { key: "base", label, text: null, value: base.id, aside: true };
  // The arrow starts on the lattice if this is a whole number of pitches below the first row.
  const y = TITLE_HEIGHT + snapUp(box.height - TITLE_HEIGHT - PADDING + CELL_GAP);
  const x = PADDING + textWidth(entry.label, SMALL_FONT_SIZE) + 8;
  const map = base.array && label === BASE ? mapOf(view, base.array, { x, y }) : [];
  const last = map.at(-1) ?? { x, y, size: 0 };
  const width = Math.max(box.width, snapUp(last.x + last.size + CELL_HEIGHT + 2 * PADDING));
  const cell = cellAt(entry, width - PADDING - CELL_HEIGHT, y, CELL_HEIGHT, "left");
  const height = snapUp(Math.max(y + CELL_HEIGHT, last.y + last.size + CELL_GAP) + PADDING - 2);
  return { ...box, form: "rows", cells: [...box.cells, cell], map, width, height };
}

function bufferOf(object: TraceObject, array: ArrayState, cells: Cell[]): Box["buffer"] {
  const shown = cells.flatMap(({ key, value, slots }) =>
    value === object.id && slots ? [[key, placeOf(array, slots[0])] as const] : [],
  );
  return { owner: ownerOf(object), places: new Map(shown) };
}

/** `isPrivate` tells a base that the program never meets, whose one view is drawn as a plain array. */
export function arrayBox(
  state: State,
  object: TraceObject,
  { room, isPrivate }: { room: Room; isPrivate: (base: ObjectId) => boolean },
  needed: number[],
): Box {
  const { array } = object;
  if (!array) return stripBox(object.type, [], room);
  // In a picture of a belief, a last slot may lead to the array that a copy is thought to show.
  const slot = object.slots?.at(-1);
  const link = isAttribute(slot) ? slot : undefined;
  const base =
    link && !(link.label === BASE && isPrivate(link.value)) && state.objects.get(link.value);
  const size = array.shape.length > 1 ? ` ${array.shape.join("×")}` : "";
  const title = shorten(`${base ? "view" : "array"}${size}`, room.titleColumns);
  const draw = array.shape.length > 1 && sizeOf(array.shape) > 0 ? grid : strip;
  const box = draw(title, object, array, room, needed);
  const buffer = bufferOf(object, array, box.cells);
  return { ...(base ? withBase(box, array, base, link.label) : box), buffer };
}
