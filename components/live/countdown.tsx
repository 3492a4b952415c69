import { Timer } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { Room } from "@/server/live/types";

/** Whole seconds, or null with no countdown. It does not trust the device's clock. */
export function useSecondsLeft({ closesInMs, revision }: Room): number | null {
  const [ticked, setTicked] = useState<{ revision: number; seconds: number }>();
  useEffect(() => {
    if (closesInMs === null) return;
    const end = performance.now() + closesInMs;
    const timer = setInterval(() => {
      const seconds = Math.max(0, Math.ceil((end - performance.now()) / 1000));
      setTicked((old) =>
        old?.seconds === seconds && old.revision === revision ? old : { revision, seconds },
      );
    }, 200);
    return () => clearInterval(timer);
  }, [closesInMs, revision]);
  if (closesInMs === null) return null;
  const atMost = Math.ceil(closesInMs / 1000);
  return ticked?.revision === revision ? Math.min(ticked.seconds, atMost) : atMost;
}

export function Countdown({ seconds }: { seconds: number | null }): ReactNode {
  if (seconds === null) return null;
  const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  return (
    <span role="timer" className="inline-flex items-center gap-1.5 font-semibold tabular-nums">
      <Timer aria-hidden className="size-[1em]" />
      {seconds > 0 ? time : "Time is up"}
    </span>
  );
}
