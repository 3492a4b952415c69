import type { ReactNode } from "react";
import type { Loop, ObjectId } from "@/engine/trace/types";
import { ArrowView } from "./arrow-view";
import { CardView } from "./card-view";
import { FrameView } from "./frame-view";
import { isResult } from "./layout/lingering";
import { LARGEST_SCALE, SMALLEST_SCALE } from "./layout/plan";
import { namePort } from "./layout/ports";
import type { Arrow, Picture } from "./layout/types";
import type { Mark, Marks } from "./marks";

/** Room for the glow around a card. */
export const MARGIN = 5;

export function scaleOf({ width }: Picture, room: number): number {
  return Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, room / (width + 2 * MARGIN)));
}

function upcomingIn({ cards }: Picture, loops: readonly Loop[], sequence: ObjectId): number[] {
  return [
    ...cards.flatMap(({ object: { position }, links }) =>
      links.some(({ target }) => target === sequence) ? (position ?? []) : [],
    ),
    ...loops.flatMap(({ object, position }) => (object === sequence ? position : [])),
  ];
}

function leavingPorts({ frames }: Picture, { endedFrames, cells: marked }: Marks): string[] {
  return frames.flatMap(({ id, cells }) =>
    id !== null && endedFrames.has(id)
      ? cells
          .filter(({ key }) => !isResult(key))
          .map(({ key }) => namePort({ frame: id, name: key }))
          .filter((port) => !marked.has(port))
      : [],
  );
}

function endsWith(one: Arrow, other: Arrow): boolean {
  const [a, b] = [one, other].map(({ curves }) => curves.at(-1)?.[2]);
  return a?.x === b?.x && a?.y === b?.y;
}

interface PictureViewProps {
  picture: Picture;
  marks: Marks;
  loops: readonly Loop[];
  /** The width there is, in pixels. */
  room: number;
  label: string;
}

export function PictureView({ picture, marks, loops, room, label }: PictureViewProps): ReactNode {
  const [width, height] = [picture.width + 2 * MARGIN, picture.height + 2 * MARGIN];
  const scale = scaleOf(picture, room);
  const leaving = leavingPorts(picture, marks);
  const markOf = ({ port, holder }: Arrow): Mark | undefined => {
    const mark = marks.cells.get(port);
    if (leaving.includes(port) || (holder !== null && marks.objects.get(holder) === "gone"))
      return "gone";
    return mark === "mutated" && holder === null ? undefined : mark;
  };
  // Marked arrows pass over the others, and fading ones under.
  const layer = (arrow: Arrow) =>
    arrow.former || markOf(arrow) === "gone" ? 0 : markOf(arrow) ? 2 : 1;
  const arrows = picture.arrows.toSorted((a, b) => layer(a) - layer(b));
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
      className="max-w-none cursor-default fill-surface font-mono select-none"
    >
      {picture.frames.map((frame) => (
        <FrameView key={frame.id} frame={frame} marks={marks} />
      ))}
      {picture.cards.map((card) => (
        <CardView
          key={card.object.id}
          card={card}
          marks={marks}
          upcoming={upcomingIn(picture, loops, card.object.id)}
        />
      ))}
      {arrows.map((arrow, index) => (
        <ArrowView
          key={`${arrow.former} ${arrow.port}`}
          arrow={arrow}
          mark={markOf(arrow)}
          joins={arrows.slice(0, index).some((other) => endsWith(other, arrow))}
        />
      ))}
    </svg>
  );
}
