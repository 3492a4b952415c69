"use client";

import clsx from "clsx";
import { CopyPlus } from "lucide-react";
import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Code } from "@/components/ui/code";
import type { Graph, GraphObject } from "@/exercises/kinds/forms";
import { describeShape, reachable, shapeOf } from "@/exercises/kinds/graph";
import { ArrowLayer } from "./arrow-layer";
import { ArrowObject } from "./arrow-object";
import { roomFor } from "./arrow-routes";
import type { FieldProps } from "./field-props";
import { PartMark } from "./part-mark";
import { useArrowDrag } from "./use-arrow-drag";
import {
  connect,
  letterOf,
  looseTails,
  MOST_OBJECTS,
  tailsOf,
  withObject,
  type Tail,
} from "./wiring";

export function ArrowsField({
  question,
  code,
  value,
  onChange,
  disabled,
  parts,
}: FieldProps<"arrows">): ReactNode {
  const board = useRef<HTMLDivElement>(null);
  const [pickedId, setPickedId] = useState<string | null>(null);
  const [news, setNews] = useState("");
  const tails = useMemo(() => tailsOf(value), [value]);
  const used = reachable(value);
  const picked = disabled
    ? undefined
    : (tails.find(({ id }) => id === pickedId) ?? looseTails(value)[0]);

  function draw(graph: Graph, tail: Tail | undefined, to: number): void {
    const next = tail ? connect(graph, tail, to) : graph;
    // The focus moves on at once, so that a quick second key is not taken for the same arrow.
    flushSync(() => onChange(next));
    setPickedId(null);
    setNews(tail ? `Now ${tail.label} points to ${letterOf(to)}.` : "");
    const following = looseTails(next)[0] ?? tail;
    board.current
      ?.querySelector<HTMLElement>(`[data-tail="${following?.id}"]`)
      ?.focus({ preventScroll: true });
  }

  const [drag, dragHandlers] = useArrowDrag((tail, to) => draw(value, tail, to));
  const slotCount = (object?: number) =>
    tails.filter((tail) => tail.object !== null && tail.object === (object ?? tail.object)).length;

  function pointByLetter(event: KeyboardEvent, tail: Tail): void {
    const to = value.objects.findIndex((_, index) => letterOf(index) === event.key.toUpperCase());
    if (to >= 0 && !event.ctrlKey && !event.metaKey && !event.altKey) draw(value, tail, to);
  }

  const tailButton = (tail: Tail | undefined, text?: string) =>
    tail && (
      <button
        type="button"
        data-tail={tail.id}
        aria-label={`${tail.label}: ${tail.to === null ? "no arrow yet" : `points to ${letterOf(tail.to)}`}`}
        aria-pressed={tail.id === picked?.id}
        {...dragHandlers(tail, () => setPickedId(tail.id))}
        onKeyDown={(event) => pointByLetter(event, tail)}
        className={clsx(
          "relative z-10 flex min-w-9 items-center justify-center gap-2 rounded-md border px-2 font-mono text-sm select-none",
          !disabled && "cursor-grab touch-none",
          text ? "min-h-11 flex-1 justify-between" : "min-h-9 shrink-0",
          tail.id === picked?.id
            ? "border-accent bg-accent-soft ring-2 ring-accent"
            : "border-line-strong bg-surface",
        )}
      >
        {text && <span className="text-left wrap-anywhere">{text}</span>}
        <span className="font-sans text-xs font-semibold text-accent">
          {tail.to === null ? "?" : letterOf(tail.to)}
        </span>
      </button>
    );

  const another = (shape: GraphObject) =>
    !shape.atom &&
    !disabled &&
    value.objects.length < MOST_OBJECTS && (
      <button
        type="button"
        className="absolute -top-4.5 -right-3 z-30 grid size-7 place-items-center rounded-full border bg-surface text-muted hover:border-accent hover:text-accent"
        title="Another object that looks the same"
        aria-label={`Another ${shape.type} like ${describeShape(shape)}`}
        onClick={() => draw(withObject(value, shape), picked, value.objects.length)}
      >
        <CopyPlus aria-hidden className="size-4" />
      </button>
    );

  const kindOf = (object: GraphObject) => object.type + describeShape(object);
  const shapes = new Map(
    [...question.shapes, ...value.objects].map((object) => [kindOf(object), object]),
  );

  return (
    <>
      <Code code={code} marked={[question.line]} />
      <fieldset disabled={disabled} className="min-w-0">
        <legend className="text-sm font-medium">
          Draw the arrows as they are after line {question.line}.
        </legend>
        {!disabled && (
          <p className="mt-1 text-sm text-muted">
            Drag from a name or a slot to its object, or tap one and then the other. Objects may be
            left over. Use{" "}
            <CopyPlus role="img" aria-label="the Another button" className="inline size-4" /> for a
            second object that looks the same.
          </p>
        )}
        <div className="mt-2 rounded-xl border bg-surface py-4 pr-1 pl-3">
          <div
            ref={board}
            className="relative grid grid-cols-[fit-content(34%)_minmax(0,1fr)] gap-x-8 sm:gap-x-28"
          >
            <div className="flex flex-col gap-3 self-center">
              {value.names.map(({ name }, index) => (
                <div key={index} className="flex items-center gap-1">
                  <PartMark part={parts?.[index]} />
                  {tailButton(tails[index], name)}
                </div>
              ))}
            </div>
            <div
              className="flex flex-col self-center pt-3"
              style={{ paddingRight: `min(45%, ${roomFor(slotCount())}px)` }}
            >
              {[...shapes].flatMap(([kind, shape]) =>
                value.objects.flatMap((object, index) =>
                  kindOf(object) !== kind ? (
                    []
                  ) : (
                    <div
                      key={index}
                      className="relative max-w-full self-start"
                      style={{ marginBottom: 12 + roomFor(slotCount(index)) }}
                    >
                      <ArrowObject
                        object={object}
                        index={index}
                        isUsed={used.includes(index)}
                        isTarget={drag?.over === index}
                        isInviting={picked !== undefined}
                        onPick={() =>
                          picked
                            ? draw(value, picked, index)
                            : setNews("Pick a name or a slot first.")
                        }
                        renderSlot={(slot) =>
                          tailButton(
                            tails.find((tail) => tail.object === index && tail.index === slot),
                          )
                        }
                      />
                      {used.includes(index) && another(shapeOf(shape))}
                    </div>
                  ),
                ),
              )}
            </div>
            <ArrowLayer tails={tails} drag={drag} />
          </div>
        </div>
        <p role="status" className="mt-2 min-h-5 text-sm text-muted">
          {!disabled &&
            `${news} ${picked ? `Which object does ${picked.label} point to? You can type its letter.` : "Every arrow is drawn."}`}
        </p>
      </fieldset>
    </>
  );
}
