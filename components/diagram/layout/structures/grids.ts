import { type Appearance, overlap } from "../appearances";
import {
  CELL_GAP,
  CELL_HEIGHT,
  cellAt,
  cellWidth,
  INDEX_HEIGHT,
  PADDING,
  PITCH,
  ROW_PITCH,
  TITLE_HEIGHT,
} from "../boxes";
import { INDEX_FONT_SIZE, textWidth } from "../text";
import type { Box, Card } from "../types";
import { type Block, blockOf, memberOf, type Space } from "./block";

/** Lines that each carry their own indexes stand further apart. */
const LINE_PITCH = { plain: 32, indexed: 48 };
const LINE_PADDING = 3;
const FIRST_MIDDLE = TITLE_HEIGHT + CELL_HEIGHT / 2;
const MOST_ROWS = 400;
/** From so many rows on, a grid that scrolls sideways reads better than its rows one by one. */
const MANY_ROWS = 4;
const GAP = 32;
const MOST_TRACKS = 8;

function isFlat({ object, cards }: Appearance): boolean {
  return object.shape === "sequence" && cards.every(({ form }) => form === "strip");
}

/** Rows that leave slots out may each show other ones, so no column has one index. */
function hasGaps({ cards }: Appearance): boolean {
  return cards.some(({ cells }) => cells.some(({ key }) => key.startsWith("gap")));
}

/** The holder's slots, each level with a line of the grid. */
function spread(card: Card, pitch: number): Box {
  if (card.form !== "rows") return card;
  const extra = pitch - ROW_PITCH;
  const cells = card.cells.map((cell, index) => ({ ...cell, y: cell.y + index * extra }));
  return { ...card, cells, height: card.height + (cells.length - 1) * extra };
}

function lineBox({ title, cells }: Card, columns: number[], isHeader: boolean): Box {
  const y = LINE_PADDING + (isHeader ? INDEX_HEIGHT + 2 : 0);
  let x = PADDING;
  const placed = cells.map((entry, index) => {
    const width = entry.value === null ? cellWidth(entry) : (columns[index] ?? 0);
    x += width + CELL_GAP;
    return cellAt(entry, x - width - CELL_GAP, y, width, isHeader ? "above" : "none");
  });
  // "freed" takes the title's place when the row goes.
  const caption = Math.max(textWidth(title, INDEX_FONT_SIZE), textWidth("freed", INDEX_FONT_SIZE));
  return {
    title,
    form: "line",
    cells: placed,
    width: x + caption + PADDING + 1,
    height: y + CELL_HEIGHT + LINE_PADDING,
  };
}

/** Each row goes on the line of the slot that first holds it, or else on the first free line below. */
function linesOf(holder: Appearance, rows: Appearance[]): Map<Appearance, number> {
  const lines = new Map<Appearance, number>();
  for (const row of rows) {
    const tie = holder.outgoing.find(({ to }) => to === row);
    let line = Math.round(((tie?.y ?? FIRST_MIDDLE) - FIRST_MIDDLE) / ROW_PITCH);
    const taken = [...lines].filter(([other]) => overlap(other, row)).map(([, at]) => at);
    while (taken.includes(line)) line++;
    lines.set(row, line);
  }
  return lines;
}

/** A list or a dict of flat lists, as a table. Each row is still an object, with its own arrow. */
export function findGrid(
  holder: Appearance,
  isFree: (row: Appearance) => boolean,
  space: Space,
): Block | null {
  const { shape } = holder.object;
  const held = [...new Set(holder.outgoing.map(({ to }) => to))];
  const rows = held.filter(isFree);
  if (shape !== "sequence" && shape !== "mapping") return null;
  if (rows.length < 2 || rows.length > MOST_ROWS || !held.every(isFlat)) return null;

  const columns: number[] = [];
  for (const { cells } of rows.flatMap(({ cards }) => cards))
    for (const [index, cell] of cells.entries())
      if (cell.value !== null) columns[index] = Math.max(columns[index] ?? 0, cellWidth(cell));
  const isEven = rows.every(({ cards }) =>
    cards.some(({ cells }) => cells.length === columns.length),
  );
  const isIndexed = rows.some(hasGaps);
  const pitch = isIndexed ? LINE_PITCH.indexed : LINE_PITCH.plain;
  const spine = memberOf(holder, (card) => spread(card, pitch));
  // A row that another container holds too, or another slot, needs a track for that arrow.
  const visited = rows.filter(
    ({ incoming }) =>
      new Set(incoming.flatMap(({ from, key }) => (from ? (from === holder ? key : from) : [])))
        .size > 1,
  );
  const tracks = space.room.terse
    ? Math.min(2, visited.length) - 1
    : Math.min(MOST_TRACKS, 2 * visited.length);
  const x = spine.width + GAP + tracks * PITCH;
  const members = [...linesOf(holder, rows)].map(([row, line]) => {
    const member = memberOf(row, (card) =>
      lineBox(card, columns, isIndexed || (isEven && line === 0)),
    );
    const bottom = FIRST_MIDDLE + line * pitch + CELL_HEIGHT / 2 + LINE_PADDING;
    return { ...member, x, y: bottom - member.height };
  });
  const block = blockOf("grid", [spine, ...members]);
  const widest = rows.length >= MANY_ROWS ? 2 * space.whole : space.whole - GAP;
  return block.width <= widest ? block : null;
}
