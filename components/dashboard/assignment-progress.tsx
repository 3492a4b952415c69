import type { ReactNode } from "react";
import type { AssignmentProgress } from "@/server/dashboards/overview";
import { NextTime, PhaseBadge } from "../teaching/assignments/phase";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Meter } from "../ui/meter";
import { classPaths } from "./paths";

interface AssignmentProgressListProps {
  classId: string;
  assignments: AssignmentProgress[];
}

export function AssignmentProgressList({
  classId,
  assignments,
}: AssignmentProgressListProps): ReactNode {
  return (
    <CardList>
      {assignments.map(({ id, title, phase, window, learners, started, finished }) => (
        <li key={id} className="grid items-center gap-x-8 gap-y-2 sm:grid-cols-[1fr_14rem]">
          <div className="min-w-0">
            <Link href={classPaths(classId).assignment(id)} className="link mr-2 font-medium">
              {title}
            </Link>
            <PhaseBadge phase={phase} />
            <p className="text-sm text-muted">
              <NextTime window={window} phase={phase} />
            </p>
          </div>
          <div className="space-y-1.5 text-xs text-muted">
            <Meter share={finished / Math.max(1, learners)} label={`Finished ${title}`} />
            <p>
              {finished} of {learners} finished
              {started > finished &&
                `, ${started - finished} ${phase === "closed" ? "partly" : "under way"}`}
            </p>
          </div>
        </li>
      ))}
    </CardList>
  );
}
