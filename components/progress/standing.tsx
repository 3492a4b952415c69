import type { ReactNode } from "react";
import type { Standing } from "@/server/progress/beliefs";

/** Each has its colours and its shape in `globals.css`, under `data-standing`. */
export const STANDINGS: Record<Standing, { label: string; meaning: string }> = {
  held: {
    label: "Held",
    meaning: "Several answers show it, or the follow-up questions did",
  },
  suspected: {
    label: "In doubt",
    meaning: "An answer fits it, but that is not proof",
  },
  fading: {
    label: "Fading",
    meaning: "Was held. One exercise since was right the first time",
  },
  gone: {
    label: "Gone",
    meaning: "Was held. Two exercises since were right the first time",
  },
  clear: { label: "No sign", meaning: "Tested, and not held" },
  untested: {
    label: "Untested",
    meaning: "No answer has tested it yet",
  },
};

export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  return (
    <span
      data-standing={standing}
      className="inline-flex shrink-0 items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium"
    >
      {STANDINGS[standing].label}
    </span>
  );
}

/** A square of the heat map. A page has over a thousand, so it is one short element. */
export function StandingTile({ standing }: { standing: Standing }): ReactNode {
  return (
    <span
      role="img"
      aria-label={STANDINGS[standing].label}
      data-standing={standing}
      className="tile"
    />
  );
}
