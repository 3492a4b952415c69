import { type ReactNode, useMemo } from "react";
import type { Step, Trace } from "@/engine/trace/types";
import { SignKey, UpcomingKey } from "./sign";

function iterates({ loops, events }: Step): boolean {
  return (
    loops !== undefined ||
    events.some((event) => event.event === "created" && event.object.position !== undefined)
  );
}

export function Legend({ trace }: { trace: Trace }): ReactNode {
  const hasUpcoming = useMemo(() => trace.steps.some(iterates), [trace]);
  return (
    <p className="flex flex-wrap gap-x-4 text-muted">
      <SignKey mark="rebound">rebound</SignKey>
      <SignKey mark="mutated">mutated</SignKey>
      {hasUpcoming && <UpcomingKey />}
      <span className="@max-lg:hidden">Point at a name to see its aliases.</span>
    </p>
  );
}
