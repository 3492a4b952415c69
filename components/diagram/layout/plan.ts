import { TITLE_HEIGHT } from "./boxes";
import { Shelf } from "./shelf";
import type { Span, Appearance, Tie } from "./appearances";

/** Cards keep this much clear above and below. */
const CLEARANCE = 6;
const LANE_HEIGHT = 10;
/** Below a card's top, where an arrow would best arrive. */
const DOOR = TITLE_HEIGHT + 12;
const CHANNEL = { narrow: 26, roomy: 38, wide: 80 };
const MOST_COLUMNS = 6;
/** Shrinking a picture this far reads better than folding its columns. */
const TOLERATED_SCALE = 0.82;
/** Below this the text is too small to read: a picture folds into one column, and then scrolls. */
export const SMALLEST_SCALE = 0.72;

export interface Column {
  left: number;
  right: number;
}

/** Where everything stands for the whole trace: cards in columns, with empty channels between. */
export interface Plan {
  width: number;
  channel: number;
  columns: Column[];
  columnOf: (appearance: Appearance | null) => number;
  topOf: (appearance: Appearance) => number;
  /** The height at which an arrow crosses a column, between its cards. */
  laneOf: (tie: Tie, column: number) => number;
}

/** Frames are column -1. An arrow that leads back turns round and crosses its own column too. */
export function columnsCrossed(from: number, to: number): number[] {
  return to > from
    ? Array.from({ length: to - from - 1 }, (_, index) => from + 1 + index)
    : Array.from({ length: from - to }, (_, index) => from - index);
}

/** As many columns as fit. What lies deeper goes in the last, from the top down. */
function fitColumns(
  appearances: Appearance[],
  frameWidth: number,
  room: number,
): Pick<Plan, "width" | "channel" | "columns" | "columnOf"> {
  const least = Math.max(CHANNEL.narrow, Math.min(CHANNEL.roomy, Math.floor(room / 16)));
  const deepest = appearances.reduce((most, { depth }) => Math.max(most, depth + 1), 0);
  for (let count = Math.min(deepest, MOST_COLUMNS); ; count--) {
    const columnOf = (appearance: Appearance | null) =>
      appearance ? Math.min(appearance.depth, count - 1) : -1;
    const widths = Array<number>(count).fill(0);
    for (const appearance of appearances)
      widths[columnOf(appearance)] = Math.max(widths[columnOf(appearance)] ?? 0, appearance.width);
    const turns = appearances.some(
      (appearance) => columnOf(appearance) === count - 1 && appearance.outgoing.length > 0,
    );
    const solid = widths.reduce((sum, width) => sum + width, frameWidth);
    const channels = count + (turns ? 0.75 : 0);
    const scale = room / (solid + channels * least);
    if (count > 1 && scale < (count > 2 ? TOLERATED_SCALE : SMALLEST_SCALE)) continue;

    const spare = Math.floor((room - solid) / Math.max(1, channels));
    const channel = Math.max(least, Math.min(CHANNEL.wide, spare));
    let right = frameWidth;
    const columns = widths.map((width) => ({
      left: right + channel,
      right: (right += channel + width),
    }));
    return { width: solid + channels * channel, channel, columns, columnOf };
  }
}

interface Request {
  span: Span;
  /** The height of the arrow that it would like to be level with. */
  level: number;
  above: number;
  height: number;
  depth: number;
  settle: (top: number) => void;
}

/**
 * A layered drawing (Sugiyama, Tagawa and Toda) with time as a further dimension: column by column,
 * each card and each passing arrow goes level with what points to it, or as little lower as it can.
 */
export function planOf(appearances: Appearance[], frameWidth: number, room: number): Plan {
  const fit = fitColumns(appearances, frameWidth, room);
  const { columnOf } = fit;
  const tops = new Map<Appearance, number>();
  const lanes = fit.columns.map(() => new Map<Tie, number>());
  const topOf = (appearance: Appearance) => tops.get(appearance) ?? 0;
  const laneOf = (tie: Tie, column: number) => lanes[column]?.get(tie) ?? 0;
  const arrival = (tie: Tie, column: number) =>
    columnOf(tie.from) === column - 1
      ? tie.y + (tie.from ? topOf(tie.from) : 0)
      : laneOf(tie, column - 1);
  const ties = appearances.flatMap(({ incoming }) => incoming);

  for (const column of fit.columns.keys()) {
    const levels = new Map<Appearance, number>();
    const cards = appearances
      .filter((appearance) => columnOf(appearance) === column)
      .sort((a, b) => a.depth - b.depth)
      .map((appearance): Request => {
        const forward = appearance.incoming.filter(
          ({ from }) => (from?.depth ?? -1) < appearance.depth,
        );
        const anchor = forward.find(({ from }) => from) ?? forward[0];
        const beside = anchor?.from && levels.get(anchor.from);
        const level = anchor ? (beside ?? arrival(anchor, column)) : Infinity;
        levels.set(appearance, level);
        return {
          span: appearance,
          level,
          above: CLEARANCE + Math.min(DOOR, appearance.height / 2 + 8),
          height: appearance.height + 2 * CLEARANCE,
          depth: appearance.depth,
          settle: (top) => tops.set(appearance, top + CLEARANCE),
        };
      });
    const passing = ties
      .filter(({ from, to }) => columnsCrossed(columnOf(from), columnOf(to)).includes(column))
      .map((tie): Request => ({
        span: tie,
        level: columnOf(tie.to) > column ? arrival(tie, column) : topOf(tie.to) + TITLE_HEIGHT / 2,
        above: LANE_HEIGHT / 2,
        height: LANE_HEIGHT,
        depth: -1,
        settle: (top) => lanes[column]?.set(tie, top + LANE_HEIGHT / 2),
      }));

    const shelf = new Shelf();
    const requests = [...cards, ...passing].sort((a, b) => a.level - b.level || a.depth - b.depth);
    for (const { span, level, above, height, settle } of requests) {
      // What nothing points to comes last, and takes the first gap.
      const wanted = Math.max(-CLEARANCE, level === Infinity ? -CLEARANCE : level - above);
      settle(shelf.book(span, wanted, height));
    }
  }
  return { ...fit, topOf, laneOf };
}
