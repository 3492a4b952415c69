import clsx from "clsx";
import type { ReactNode } from "react";
import type { GraphObject } from "@/exercises/kinds/forms";
import { describeShape } from "@/exercises/kinds/graph";
import { letterOf } from "./wiring";

interface ArrowObjectProps {
  object: GraphObject;
  index: number;
  isUsed: boolean;
  /** An arrow is waiting for its object. */
  isInviting: boolean;
  /** An arrow is being dragged over it. */
  isTarget: boolean;
  onPick: () => void;
  renderSlot: (slot: number) => ReactNode;
}

export function ArrowObject({
  object,
  index,
  isUsed,
  isInviting,
  isTarget,
  onPick,
  renderSlot,
}: ArrowObjectProps): ReactNode {
  const hasLabels = !["list", "tuple"].includes(object.type);
  return (
    <div
      data-object={index}
      className={clsx(
        "relative flex min-h-11 min-w-0 flex-wrap items-center gap-1.5 rounded-lg border py-1.5 pr-4 pl-2",
        isUsed ? "border-line-strong bg-sunken" : "border-dashed border-line-strong",
        isInviting && "hover:border-accent hover:bg-accent-soft",
        isTarget && "ring-2 ring-accent",
      )}
    >
      <button
        type="button"
        aria-label={`Object ${letterOf(index)}, ${object.type} ${describeShape(object)}`}
        onClick={onPick}
        className="flex min-h-6 items-center gap-1.5 text-xs text-muted after:absolute after:inset-0"
      >
        <span className="grid size-6 place-items-center rounded-full border bg-surface font-semibold text-ink">
          {letterOf(index)}
        </span>
        <span className="wrap-anywhere">{object.type}</span>
      </button>
      <span className="flex min-w-0 flex-wrap items-center gap-1 font-mono text-sm wrap-anywhere whitespace-pre-wrap">
        {object.text ??
          (object.slots.length === 0 && <span className="font-sans text-muted italic">empty</span>)}
        {object.slots.map(({ label, text }, slot) => (
          <span key={slot} className="flex min-w-0 items-center gap-1">
            {hasLabels && `${label}:`}
            {text === null ? (
              renderSlot(slot)
            ) : (
              <span className="rounded border bg-surface px-1.5 py-0.5">{text}</span>
            )}
          </span>
        ))}
      </span>
    </div>
  );
}
