import type { ReactNode } from "react";
import type { Phase, Window } from "@/server/assignments/window";
import { Badge } from "../../ui/badge";
import { LocalTime } from "../../ui/local-time";

const BADGES: Record<Phase, ReactNode> = {
  upcoming: <Badge>Not open yet</Badge>,
  open: <Badge tone="accent">Open</Badge>,
  late: <Badge tone="caution">Past due</Badge>,
  closed: <Badge>Closed</Badge>,
};

export function PhaseBadge({ phase }: { phase: Phase }): ReactNode {
  return BADGES[phase];
}

/** The time that matters most in this phase. */
export function NextTime({
  window: { opensAt, dueAt, closesAt },
  phase,
}: {
  window: Window;
  phase: Phase;
}): ReactNode {
  const candidates: Record<Phase, [string, Date | null][]> = {
    upcoming: [["Opens", opensAt]],
    open: [
      ["Due", dueAt],
      ["Closes", closesAt],
    ],
    late: [
      ["Takes late answers until", closesAt],
      ["Was due", dueAt],
    ],
    closed: [
      ["Ended", closesAt],
      ["Was due", dueAt],
    ],
  };
  const [label, at] = candidates[phase].find(([, time]) => time) ?? [];
  return at ? (
    <>
      {label} <LocalTime at={at} />
    </>
  ) : (
    "No due time"
  );
}
