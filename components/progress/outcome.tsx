import clsx from "clsx";
import { Check, Contrast, Hourglass, X } from "lucide-react";
import type { ReactNode } from "react";
import type { LoggedAttempt } from "@/server/progress/record";

export const OUTCOMES = {
  right: { label: "Right", Icon: Check, look: "bg-good-soft text-good" },
  partly: { label: "Partly right", Icon: Contrast, look: "bg-caution-soft text-caution" },
  wrong: { label: "Wrong", Icon: X, look: "bg-wrong-soft text-wrong" },
  withheld: { label: "Saved", Icon: Hourglass, look: "bg-sunken text-muted" },
};

export function OutcomeMark({ outcome }: Pick<LoggedAttempt, "outcome">): ReactNode {
  const { label, Icon, look } = OUTCOMES[outcome];
  return (
    <span
      role="img"
      aria-label={label}
      className={clsx("grid size-5 shrink-0 place-items-center rounded-full", look)}
    >
      <Icon aria-hidden strokeWidth={2.5} className="size-3" />
    </span>
  );
}
