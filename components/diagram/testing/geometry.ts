import { labelWidth, PADDING, SIGN_WIDTH, valueWidth } from "../layout/boxes";
import { flatten } from "../layout/curves";
import { INDEX_FONT_SIZE, SMALL_FONT_SIZE, textWidth } from "../layout/text";
import type { Arrow, Box, Picture, Point, Rect } from "../layout/types";

type Placed = Box & Point & { name: string; object?: { id: number } };

function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function within(inner: Rect, outer: Rect): boolean {
  const [right, bottom] = [inner.x + inner.width - outer.x, inner.y + inner.height - outer.y];
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    right <= outer.width + 0.01 &&
    bottom <= outer.height + 0.01
  );
}

function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** The upright rectangle around each piece of a line. If none touches a box, the line does not. */
function pieces(points: Point[]): Rect[] {
  return points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
    return { x, y, width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
  });
}

function clippedText(box: Placed): string[] {
  const labelsFrom = PADDING + (box.object ? 2 : SIGN_WIDTH);
  const clipped = box.cells.filter((cell, index) => {
    const labelRoom = cell.labelAt === "above" ? cell.width : cell.x - labelsFrom;
    return (
      !within(cell, { ...box, x: 0, y: 0 }) ||
      valueWidth(cell) > cell.width ||
      (cell.label !== "" &&
        cell.labelAt !== "none" &&
        labelWidth(cell, cell.labelAt) > labelRoom) ||
      box.cells.slice(0, index).some((other) => overlap(other, cell))
    );
  });
  const titleEnd =
    box.form === "line"
      ? Math.max(...box.cells.map(({ x, width }) => x + width)) +
        textWidth(box.title, INDEX_FONT_SIZE)
      : PADDING + textWidth(box.title, SMALL_FONT_SIZE);
  const titleFits = titleEnd + PADDING <= box.width;
  return [...clipped.map(({ key }) => key), ...(titleFits ? [] : ["the title"])].map(
    (what) => `${what} of ${box.name} is clipped`,
  );
}

function arrowFaults(arrow: Arrow, boxes: Placed[], bounds: Rect): string[] {
  const points = flatten(arrow);
  const line = pieces(points);
  const source = boxes.find((box) => within({ ...arrow.start, width: 0, height: 0 }, box));
  const target = boxes.find(({ object }) => object?.id === arrow.target);
  if (!source || !target) return [`${arrow.port} has a loose end`];
  // It starts inside its own box, and must leave that in a straight line, never to come back.
  const outside = line.slice(1);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const reach = { x: left, y: top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
  const crossed = boxes.filter((box) => {
    const inside = grown(box, -0.1);
    return (
      overlap(reach, inside) &&
      (box === source ? outside : line).some((piece) => overlap(piece, inside))
    );
  });
  const passed = source.cells.filter((cell) => {
    const inside = { ...cell, x: source.x + cell.x, y: source.y + cell.y };
    return (
      !within({ ...arrow.start, width: 0, height: 0 }, inside) &&
      line[0] &&
      overlap(line[0], inside)
    );
  });
  const tip = { ...(points.at(-1) ?? arrow.start), width: 0, height: 0 };
  const onEdge = within(tip, grown(target, 0.1)) && !within(tip, grown(target, -0.1));
  return [
    ...crossed.map(({ name }) => `${arrow.port} passes through ${name}`),
    ...passed.map(({ key }) => `${arrow.port} passes through the cell ${key}`),
    ...(onEdge ? [] : [`${arrow.port} misses its target`]),
    ...(within(reach, bounds) ? [] : [`${arrow.port} leaves the picture`]),
  ];
}

/** Overlapping boxes, clipped text, arrows through boxes, and arrows that are missing or stray. */
export function geometryFaults(picture: Picture): string[] {
  const boxes: Placed[] = [
    ...picture.frames.map((frame) => ({ ...frame, name: `frame ${frame.id}` })),
    ...picture.cards.map((card) => ({ ...card, name: `object ${card.object.id}` })),
  ];
  const bounds = { x: 0, y: -2, width: picture.width, height: picture.height + 2 };
  const drawn = new Set(picture.cards.map(({ object }) => object.id));
  const dots = boxes.flatMap(({ cells }) =>
    cells.filter(({ text, value }) => text === null && drawn.has(value ?? -1)),
  );
  const arrows = picture.arrows.filter(({ former }) => !former);
  return [
    ...boxes.flatMap((box, index) => [
      ...boxes
        .slice(0, index)
        .flatMap((other) => (overlap(box, other) ? `${box.name} overlaps ${other.name}` : [])),
      ...(within(box, bounds) ? [] : [`${box.name} leaves the picture`]),
      ...clippedText(box),
    ]),
    ...picture.arrows.flatMap((arrow) => arrowFaults(arrow, boxes, bounds)),
    ...(dots.length === arrows.length
      ? []
      : [`${dots.length} cells point somewhere, with ${arrows.length} arrows`]),
  ];
}
