import clsx from "clsx";
import type { ReactNode } from "react";
import type { Standing } from "@/server/progress/beliefs";

export const STANDINGS: Record<Standing, { label: string; meaning: string; look: string }> = {
  held: {
    label: "Held",
    meaning: "Several answers show it, or the follow-up questions did",
    look: "bg-wrong text-surface",
  },
  suspected: {
    label: "In doubt",
    meaning: "An answer fits it, but that is not proof",
    look: "bg-wrong-soft text-wrong",
  },
  fading: {
    label: "Fading",
    meaning: "Was held. One exercise since was right the first time",
    look: "bg-caution-soft text-caution",
  },
  gone: {
    label: "Gone",
    meaning: "Was held. Two exercises since were right the first time",
    look: "bg-good-soft text-good",
  },
  clear: { label: "No sign", meaning: "Tested, and not held", look: "bg-sunken text-muted" },
  untested: {
    label: "Untested",
    meaning: "No answer has tested it yet",
    look: "border border-dashed text-muted",
  },
};

/** A disc that empties as the belief goes, so that colour never stands alone. */
const SHAPES: Record<Standing, ReactNode> = {
  held: <circle cx="8" cy="8" r="4.5" fill="currentColor" />,
  suspected: <circle cx="8" cy="8" r="4.5" strokeDasharray="2.2 2.5" />,
  fading: (
    <>
      <circle cx="8" cy="8" r="4.5" />
      <path d="M3.5 8a4.5 4.5 0 0 0 9 0z" fill="currentColor" />
    </>
  ),
  gone: <path d="m3.5 8.5 3 3 6-7" strokeWidth="2" />,
  clear: <path d="M5.5 8h5" />,
  untested: null,
};

function Shape({ standing }: { standing: Standing }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      className="size-4 shrink-0"
    >
      {SHAPES[standing]}
    </svg>
  );
}

export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  const { label, look } = STANDINGS[standing];
  return (
    <span
      className={clsx(
        "inline-flex shrink-0 items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium",
        look,
      )}
    >
      {standing !== "untested" && <Shape standing={standing} />}
      {label}
    </span>
  );
}

/** A square of the heat map. */
export function StandingTile({ standing }: { standing: Standing }): ReactNode {
  const { label, look } = STANDINGS[standing];
  return (
    <span
      role="img"
      aria-label={label}
      className={clsx("grid h-6 min-w-6 place-items-center rounded", look)}
    >
      {standing !== "untested" && <Shape standing={standing} />}
    </span>
  );
}
