import clsx from "clsx";
import type { ReactNode } from "react";
import { buttonClass } from "../ui/button";
import type { Draft } from "./draft";

type Level = Draft["confidence"];

const LEVELS = [
  ["sure", "I'm sure"],
  ["guessing", "Guessing"],
] as const;

/** Buttons and not radios, since it is optional and a radio cannot be cleared. */
export function Confidence({
  value,
  onChange,
}: {
  value: Level;
  onChange: (value: Level) => void;
}): ReactNode {
  return (
    <div role="group" aria-label="How sure are you? Optional" className="flex gap-2">
      {LEVELS.map(([level, label]) => (
        <button
          key={level}
          type="button"
          aria-pressed={value === level}
          onClick={() => onChange(value === level ? null : level)}
          className={clsx(
            buttonClass({ tone: "quiet", small: true }),
            "rounded-full! not-aria-pressed:border-line! aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent",
          )}
        >
          {value === level && <span aria-hidden>✓</span>}
          {label}
        </button>
      ))}
    </div>
  );
}
