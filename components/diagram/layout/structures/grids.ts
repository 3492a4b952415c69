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

const LINE_PITCH = 32;
const LINE_PADDING = 3;
const FIRST_MIDDLE = TITLE_HEIGHT + CELL_HEIGHT / 2;
const MOST_ROWS = 60;
const GAP = 32;

function isFlat({ object, cards }: Appearance): boolean {
  return (
    object.shape === "sequence" &&
    cards.every(
      ({ form, cells }) => form === "strip" && !cells.some(({ key }) => key.startsWith("gap")),
    )
  );
}

/** The holder's slots, each level with a line of the grid. */
function spread(card: Card): Box {
  if (card.form !== "rows") return card;
  const extra = LINE_PITCH - ROW_PITCH;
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
  const visitors = new Set(
    rows.flatMap(({ incoming }) => incoming.flatMap(({ from }) => from ?? [])),
  );
  const spine = memberOf(holder, spread);
  const x =
    spine.width + GAP + (space.room.terse ? -PITCH : Math.min(3, visitors.size - 1) * 2 * PITCH);
  const members = [...linesOf(holder, rows)].map(([row, line]) => {
    const member = memberOf(row, (card) => lineBox(card, columns, isEven && line === 0));
    const bottom = FIRST_MIDDLE + line * LINE_PITCH + CELL_HEIGHT / 2 + LINE_PADDING;
    return { ...member, x, y: bottom - member.height };
  });
  const block = blockOf("grid", [spine, ...members]);
  return block.width <= space.whole - GAP ? block : null;
}
