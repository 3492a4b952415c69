"use client";

import clsx from "clsx";
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useState,
} from "react";
import { Sentence } from "@/components/ui/prose";
import type { State } from "@/engine/trace/state";
import type { ObjectId, Trace } from "@/engine/trace/types";
import { describeAliases } from "./aliases";
import { roomFor } from "./layout/boxes";
import { layOut, layOutChapters } from "./layout/layout";
import type { Picture } from "./layout/types";
import { type Marks, marksOf, pointingAt } from "./marks";
import { PictureTools, type View } from "./picture-tools";
import { MARGIN, PictureView, scaleOf } from "./picture-view";
import { revealMarked } from "./reveal";
import { useWidth } from "./use-width";

/** The layout is redone only when the width crosses a multiple of this. */
const WIDTH_GRAIN = 20;
/** Up to this height, room is kept for the tallest step, so that the page does not jump. */
const STEADY_HEIGHT = 420;
/** In a frame of fixed height, a taller picture is drawn this small, so that more of it shows. */
const TALL_SCALE = 0.92;

interface DiagramProps {
  trace: Trace;
  step: number;
  state: State;
  label: string;
  /** Starts with numbers and strings drawn as objects. */
  initialAtoms?: boolean;
  /** Lay out this step alone, as tightly as it can be. */
  still?: boolean;
  /** One of two pictures: it has no tools, and on a phone keeps no room for its sentence. */
  paired?: boolean;
  /** In a wide window, takes the height of its parent and scrolls inside that. */
  fills?: boolean;
  /** Changes what stands out, which is otherwise what the step did. */
  emphasise?: (marks: Marks) => Marks;
  /** Stands under the picture while nothing is pointed at. */
  caption?: ReactNode;
  /** An object that stays picked out from step to step. A click or Enter chooses one. */
  chosen?: ObjectId | null;
  onChoose?: (object: ObjectId | null) => void;
}

function objectUnder({ target }: MouseEvent): ObjectId | null {
  const id = (target as Element).closest("[data-object]")?.getAttribute("data-object");
  return id ? Number(id) : null;
}

function nextObject(picture: Picture, current: ObjectId | null, by: number): ObjectId | null {
  const named = picture.frames.flatMap(({ cells }) => cells.flatMap(({ value }) => value ?? []));
  const all = [...new Set([null, ...named, ...picture.cards.map(({ object }) => object.id)])];
  return all.at((Math.max(0, all.indexOf(current)) + by) % all.length) ?? null;
}

export function Diagram({
  trace,
  step,
  state,
  label,
  initialAtoms = false,
  still,
  paired,
  fills,
  emphasise,
  caption,
  chosen = null,
  onChoose,
}: DiagramProps): ReactNode {
  const [frame, room] = useWidth();
  const [pointed, setPointed] = useState<{ step: number; object: ObjectId | null }>();
  const [view, setView] = useState<View>({
    hidden: new Set(),
    definitions: false,
    atoms: initialAtoms,
  });
  const width = room - (room % WIDTH_GRAIN) - 2 * MARGIN;
  const only = still ? step : undefined;
  const layoutAt = useMemo(() => {
    const options = { ...view, width };
    if (width <= 0) return null;
    return only === undefined
      ? layOutChapters(trace, options)
      : () => layOut(trace, options, only, only);
  }, [trace, view, width, only]);
  const layout = useMemo(() => layoutAt?.(step), [layoutAt, step]);
  const picture = useMemo(() => layout?.pictureAt(step), [layout, step]);
  useEffect(() => revealMarked(frame.current), [frame, picture]);
  const isTall = fills && layout && layout.height > STEADY_HEIGHT && !roomFor(width).terse;

  const object = pointed?.step === step ? pointed.object : null;
  const aliases = useMemo(
    () => (object === null ? null : describeAliases(state, object)),
    [state, object],
  );
  const point = (at: ObjectId | null) => at !== object && setPointed({ step, object: at });
  const marked = (shown: Picture) => {
    const marks = marksOf(trace.steps[step], shown);
    if (object !== null) return pointingAt(marks, shown, object);
    if (chosen !== null && !marks.objects.has(chosen)) marks.objects.set(chosen, "pointed");
    return emphasise?.(marks) ?? marks;
  };
  const choose = (at: ObjectId | null) => onChoose?.(at === chosen ? null : at);

  async function save(format: "svg" | "png"): Promise<void> {
    const { savePicture } = await import("./picture-file");
    const svg = frame.current?.querySelector("svg");
    if (svg) await savePicture(svg, `step-${step + 1}`, format);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") point(null);
    if (event.key === "Enter" || event.key === "Escape")
      choose(event.key === "Enter" ? object : null);
    if (!picture || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    point(nextObject(picture, object, event.key === "ArrowDown" ? 1 : -1));
  }

  const told = (
    <div className={clsx("text-sm", paired ? "sm:min-h-6" : "min-h-6")}>
      <p aria-live="polite">{aliases && <Sentence text={aliases} />}</p>
      {!aliases && caption}
    </div>
  );
  return (
    <div className={clsx("min-w-0 space-y-2", fills && "lg:flex lg:h-full lg:flex-col")}>
      <div
        ref={frame}
        role="group"
        aria-label={`${label}. The up and down arrow keys point at each object in turn.`}
        tabIndex={0}
        className={clsx(
          "overflow-x-auto rounded-lg",
          fills && "lg:min-h-0! lg:flex-1 lg:[scrollbar-gutter:stable]",
        )}
        style={
          layout && picture && !still
            ? {
                minHeight: Math.min(
                  STEADY_HEIGHT,
                  (layout.height + 2 * MARGIN) * scaleOf(picture, room),
                ),
              }
            : undefined
        }
        onPointerOver={(event) => point(objectUnder(event))}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && point(null)}
        onClick={(event) => choose(objectUnder(event))}
        onBlur={() => point(null)}
        onKeyDown={onKeyDown}
      >
        {picture && (
          <PictureView
            picture={picture}
            marks={marked(picture)}
            loops={state.loops}
            room={isTall ? Math.min(room, picture.width * TALL_SCALE) : room}
            label={label}
          />
        )}
      </div>
      {picture && picture.width * scaleOf(picture, room) > room && (
        <p className="text-sm text-muted">The diagram goes on to the right: scroll sideways.</p>
      )}
      {picture && picture.omitted > 0 && (
        <p className="text-sm text-muted">
          Only the {picture.cards.length} objects nearest to the names are drawn.
        </p>
      )}
      {still || paired ? (
        told
      ) : (
        <PictureTools trace={trace} view={view} onView={setView} onSave={save}>
          {told}
        </PictureTools>
      )}
    </div>
  );
}
