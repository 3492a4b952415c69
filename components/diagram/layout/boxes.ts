import { INDEX_FONT_SIZE, shorten, SMALL_FONT_SIZE, textWidth } from "./text";
import type { Box, Cell, Entry, Point } from "./types";

/** Arrows run on a lattice of this pitch. The sizes below put every edge and every dot on it. */
export const PITCH = 8;
export const TITLE_HEIGHT = 21;
export const PADDING = 5;
export const INDEX_HEIGHT = 8;
export const CELL_HEIGHT = 22;
export const CELL_GAP = 2;
export const ROW_PITCH = CELL_HEIGHT + CELL_GAP;
const LABEL_GAP = 7;
/** Beside a title or a name there is room for the sign of a rebinding or a mutation. */
export const SIGN_WIDTH = 12;

/** The key of the row that stands for the names of plain functions, classes and modules. */
export const DEFINITIONS = "<definitions>";

const NAMED_VALUE = /^(?:[\w.]+\(|<\w+\.)/;
const MODULE = /^(?:\w+\.)+(?=\w+\()/;

/** How much text a box may hold. */
export interface Room {
  /** On a phone, the diagram's own words are cut short. */
  terse: boolean;
  labelColumns: number;
  textColumns: number;
  titleColumns: number;
  stripWidth: number;
  /** A grid of numbers cannot wrap, so it may be wider than a strip. */
  gridWidth: number;
}

export function roomFor(width: number): Room {
  return width < 400
    ? {
        terse: true,
        labelColumns: 12,
        textColumns: 12,
        titleColumns: 16,
        stripWidth: 140,
        gridWidth: 210,
      }
    : {
        terse: false,
        labelColumns: 18,
        textColumns: 24,
        titleColumns: 30,
        stripWidth: 300,
        gridWidth: 400,
      };
}

export function snapUp(length: number): number {
  return Math.ceil(length / PITCH) * PITCH;
}

export function snap(length: number): number {
  return Math.round(length / PITCH) * PITCH;
}

export function labelWidth({ label, aside }: Entry, at: Cell["labelAt"]): number {
  return textWidth(label, at === "above" ? INDEX_FONT_SIZE : aside ? SMALL_FONT_SIZE : undefined);
}

export function valueWidth({ text, value, summary }: Entry): number {
  return textWidth(text ?? "", summary || value === null ? SMALL_FONT_SIZE : undefined);
}

export function cellWidth(entry: Entry): number {
  return Math.max(CELL_HEIGHT, valueWidth(entry) + 10);
}

/** Where an arrow starts in a cell. */
export function dotOf({ x, y, width, height, labelAt }: Cell): Point {
  return { x: x + width - (labelAt === "left" ? height : width) / 2, y: y + height / 2 };
}

function titleWidth(title: string): number {
  return textWidth(title, SMALL_FONT_SIZE) + 2 * PADDING + SIGN_WIDTH + 2;
}

/** A date or an enum member says little once it is cut, so it gets more room, and loses its module first. */
function fittedText(text: string, key: string, { textColumns, titleColumns }: Room): string {
  if (key !== DEFINITIONS && !NAMED_VALUE.test(text)) return shorten(text, textColumns);
  return shorten(text.length > textColumns ? text.replace(MODULE, "") : text, titleColumns);
}

function fitted(entry: Entry, room: Room): Entry {
  const label = shorten(entry.label, room.labelColumns);
  const text = entry.text && fittedText(entry.text, entry.key, room);
  if (label === entry.label && text === entry.text) return entry;
  return { ...entry, label, text, whole: [entry.label, entry.text].filter(Boolean).join(": ") };
}

/** Written out, because spreading an object here makes a long trace take several times as long. */
export function cellAt(
  entry: Entry,
  x: number,
  y: number,
  width: number,
  labelAt: Cell["labelAt"],
): Cell {
  const { key, label, text, whole, value, aside, summary, slots } = entry;
  return {
    key,
    label,
    text,
    whole,
    value,
    aside,
    summary,
    slots,
    labelAt,
    x,
    y,
    width,
    height: CELL_HEIGHT,
  };
}

/** Cells side by side, wrapping like text. No arrow starts in a strip. */
export function stripBox(heading: string, entries: Entry[], room: Room): Box {
  const title = shorten(heading, room.titleColumns);
  const header = entries.some(({ label }) => label !== "") ? INDEX_HEIGHT : 0;
  let [x, y, right] = [PADDING, TITLE_HEIGHT + header, 0];
  const cells = entries.map((whole): Cell => {
    const entry = fitted(whole, room);
    const width = Math.max(cellWidth(entry), labelWidth(entry, "above") + 4);
    if (x > PADDING && x + width + PADDING > room.stripWidth)
      [x, y] = [PADDING, y + ROW_PITCH + (header && header + 2)];
    const cell = cellAt(entry, x, y, width, "above");
    right = Math.max(right, x + width);
    x += width + CELL_GAP;
    return cell;
  });
  const width = snapUp(Math.max(titleWidth(title), right + PADDING));
  return { title, form: "strip", cells, width, height: snapUp(y + CELL_HEIGHT + PADDING) };
}

/**
 * One cell under the other, flush right, so that each arrow leaves unhindered.
 * In a frame each cell is as wide as its own value, which keeps the frame narrow.
 */
export function rowsBox(heading: string, entries: Entry[], room: Room, isFrame = false): Box {
  const title = shorten(heading, room.titleColumns);
  const rows = entries.map((entry) => fitted(entry, room));
  const widest = Math.max(0, ...rows.filter(({ value }) => value !== null).map(cellWidth));
  const widthOf = (row: Entry) => (isFrame || row.value === null ? cellWidth(row) : widest);
  const needed = (row: Entry) =>
    2 * PADDING +
    widthOf(row) +
    (row.label ? (isFrame ? SIGN_WIDTH : 2) + labelWidth(row, "left") + LABEL_GAP : 0);
  const width = snapUp(Math.max(titleWidth(title), ...rows.map(needed)));
  const cells = rows.map((row, index) => {
    const x = row.value === null ? PADDING - 3 : width - PADDING - widthOf(row);
    return cellAt(row, x, TITLE_HEIGHT + index * ROW_PITCH, widthOf(row), "left");
  });
  return { title, form: "rows", cells, width, height: (rows.length + 1) * ROW_PITCH };
}

/** The same rows in a wider box. */
export function widened<B extends Box>(box: B, width: number): B {
  const cells = box.cells.map((cell) => ({
    ...cell,
    x: cell.x + (cell.value === null ? 0 : width - box.width),
  }));
  return { ...box, width, cells };
}

/** Rows, and under them `foot` side by side, so that those arrows can leave downwards. */
export function nodeBox(
  title: string,
  entries: Entry[],
  foot: Entry[],
  room: Room,
  least: number,
): Box {
  if (foot.length === 0) {
    const box = rowsBox(title, entries, room);
    return widened(box, Math.max(box.width, least));
  }
  const rows = rowsBox(title, entries, room);
  const widest = Math.max(
    CELL_HEIGHT,
    ...foot.flatMap((entry) => [valueWidth(entry) + 6, labelWidth(entry, "above")]),
  );
  // An odd number of pitches puts the middle of each cell on the lattice.
  const pitch = Math.ceil((widest + CELL_GAP - PITCH) / (2 * PITCH)) * 2 * PITCH + PITCH;
  const width = Math.max(rows.width, least, foot.length * pitch + PITCH);
  const spare = width - PITCH - foot.length * pitch;
  const y = TITLE_HEIGHT + entries.length * ROW_PITCH + INDEX_HEIGHT;
  const links = foot.map((entry, index) => {
    const share = foot.length === 1 ? 0.5 : index / (foot.length - 1);
    return cellAt(
      entry,
      PADDING + index * pitch + snap(spare * share),
      y,
      pitch - CELL_GAP,
      "above",
    );
  });
  const cells = [...widened(rows, width).cells, ...links];
  return { title: rows.title, form: "node", cells, width, height: y + CELL_HEIGHT + PADDING };
}
