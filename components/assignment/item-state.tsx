import { CircleCheck, CircleDashed, CircleX, Inbox } from "lucide-react";
import type { ReactNode } from "react";
import type { ItemState } from "@/server/attempts/assignment-sheet";

export const STATE_LABELS: Record<ItemState, string> = {
  unanswered: "Not answered",
  "handed-in": "Handed in",
  right: "Right",
  wrong: "Not right",
};

const ICONS: Record<ItemState, ReactNode> = {
  unanswered: <CircleDashed aria-hidden className="size-5 shrink-0 text-line-strong" />,
  "handed-in": <Inbox aria-hidden className="size-5 shrink-0 text-accent" />,
  right: <CircleCheck aria-hidden className="size-5 shrink-0 text-good" />,
  wrong: <CircleX aria-hidden className="size-5 shrink-0 text-wrong" />,
};

export function StateIcon({ state }: { state: ItemState }): ReactNode {
  return ICONS[state];
}
