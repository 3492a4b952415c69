import clsx from "clsx";
import { CircleCheck, Inbox, Telescope } from "lucide-react";
import type { ReactNode } from "react";

const LOOKS = {
  correct: { Icon: CircleCheck, box: "border-good/30 bg-good-soft", ink: "text-good" },
  wrong: { Icon: Telescope, box: "border-wrong/30 bg-wrong-soft", ink: "text-wrong" },
  withheld: { Icon: Inbox, box: "border-accent/30 bg-accent-soft", ink: "text-accent" },
};

const TITLES = {
  correct: "Right: that is what Python does",
  wrong: "Python does something else",
  withheld: "Handed in",
};

/** The heading's scroll margin brings what follows it into view too. */
function reveal(heading: HTMLElement | null): void {
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView({ block: "nearest" });
}

interface VerdictProps {
  look: keyof typeof LOOKS;
  /** In place of the look's usual one. */
  title?: string;
  /** Takes the focus, which has a screen reader say it. */
  announce?: boolean;
  children?: ReactNode;
}

export function VerdictCard({ look, title, announce, children }: VerdictProps): ReactNode {
  const { Icon, box, ink } = LOOKS[look];
  return (
    <div className={clsx("space-y-2 rounded-xl border p-3 sm:space-y-3 sm:p-5", box)}>
      <h2
        ref={announce ? reveal : undefined}
        tabIndex={-1}
        className={clsx(
          "flex gap-2.5 text-lg font-semibold",
          look === "wrong"
            ? "scroll-mb-[calc(100dvh-8.5rem)] sm:scroll-mb-[55dvh]"
            : "scroll-mb-64",
          ink,
        )}
      >
        <Icon aria-hidden className="mt-1 size-5 shrink-0" />
        {title ?? TITLES[look]}
      </h2>
      {children}
    </div>
  );
}
