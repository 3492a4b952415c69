import { shorten, SMALL_FONT_SIZE, textWidth } from "./text";
import type { Box, Cell, Entry } from "./types";

export const TITLE_HEIGHT = 22;
export const PADDING = 6;
export const INDEX_HEIGHT = 12;
const CELL_HEIGHT = 24;
const ROW_GAP = 4;
const LABEL_GAP = 7;
/** Beside a title or a name there is room for the sign of a rebinding or a mutation. */
export const SIGN_WIDTH = 12;

/** How much text a box may hold. */
export interface Room {
  /** On a phone, the diagram's own words are cut short. */
  terse: boolean;
  labelColumns: number;
  textColumns: number;
  titleColumns: number;
  stripWidth: number;
}

export function roomFor(width: number): Room {
  return width < 400
    ? { terse: true, labelColumns: 12, textColumns: 12, titleColumns: 16, stripWidth: 140 }
    : { terse: false, labelColumns: 18, textColumns: 24, titleColumns: 30, stripWidth: 300 };
}

export function labelWidth({ label, aside }: Entry): number {
  return textWidth(label, aside ? SMALL_FONT_SIZE : undefined);
}

export function valueWidth({ text, value, summary }: Entry): number {
  return textWidth(text ?? "", summary || value === null ? SMALL_FONT_SIZE : undefined);
}

function cellWidth(entry: Entry): number {
  return Math.max(CELL_HEIGHT, valueWidth(entry) + 10);
}

function titleWidth(title: string): number {
  return textWidth(title, SMALL_FONT_SIZE) + 2 * PADDING + SIGN_WIDTH + 2;
}

function fitted(entry: Entry, room: Room): Entry {
  const label = shorten(entry.label, room.labelColumns);
  const text = entry.text && shorten(entry.text, room.textColumns);
  if (label === entry.label && text === entry.text) return entry;
  return { ...entry, label, text, whole: [entry.label, entry.text].filter(Boolean).join(": ") };
}

/** Written out, because spreading an object here makes a long trace take several times as long. */
function cellAt(entry: Entry, x: number, y: number, width: number): Cell {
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
    x,
    y,
    width,
    height: CELL_HEIGHT,
  };
}

/** Cells side by side, wrapping like text. No arrow starts in a strip. */
export function stripBox(heading: string, entries: Entry[], room: Room): Box {
  const title = shorten(heading, room.titleColumns);
  const labelled = entries.some(({ label }) => label !== "");
  const pitch = CELL_HEIGHT + (labelled ? INDEX_HEIGHT + 3 : ROW_GAP);
  let [x, y, right] = [PADDING, TITLE_HEIGHT, 0];
  const cells = entries.map((whole): Cell => {
    const entry = fitted(whole, room);
    const width = Math.max(cellWidth(entry), labelWidth(entry) + 4);
    if (x > PADDING && x + width + PADDING > room.stripWidth) [x, y] = [PADDING, y + pitch];
    const cell = cellAt(entry, x, y, width);
    right = Math.max(right, x + width);
    x += width + 2;
    return cell;
  });
  const width = Math.max(titleWidth(title), right + PADDING);
  return { title, form: "strip", cells, width, height: y + pitch + (labelled ? 0 : 2) };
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
  const margin = 2 * PADDING + (isFrame ? SIGN_WIDTH : 2);
  const needed = (row: Entry) =>
    margin + widthOf(row) + (row.label ? labelWidth(row) + LABEL_GAP : 0);
  const width = Math.max(titleWidth(title), ...rows.map(needed));
  const cells = rows.map((row, index) => {
    const x = row.value === null ? PADDING - 3 : width - PADDING - widthOf(row);
    return cellAt(row, x, TITLE_HEIGHT + index * (CELL_HEIGHT + ROW_GAP), widthOf(row));
  });
  const height = TITLE_HEIGHT + rows.length * (CELL_HEIGHT + ROW_GAP) + 2;
  return { title, form: "rows", cells, width, height };
}

/** The same rows in a wider box. */
export function widened<B extends Box>(box: B, width: number): B {
  const cells = box.cells.map((cell) => ({
    ...cell,
    x: cell.x + (cell.value === null ? 0 : width - box.width),
  }));
  return { ...box, width, cells };
}
