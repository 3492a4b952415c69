import type { ReactNode } from "react";
import type { LearnerWork } from "@/server/dashboards/learner";
import { TeachersOnly } from "../teaching/teachers-only";
import { Badge } from "../ui/badge";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { classPaths } from "./paths";

export function LearnerMarks({ classId, work }: { classId: string; work: LearnerWork }): ReactNode {
  return (
    <CardList>
      {work.assignments.toReversed().map(({ assignment: { id, title }, marks }) => {
        const page = classPaths(classId).assignment(id);
        return (
          <li key={id} className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1 text-sm">
            <Link href={page} className="min-w-0 flex-1 basis-32 font-medium hover:underline">
              {title}
            </Link>
            {marks.extended && <Badge>Extended</Badge>}
            {marks.items.some(({ late }) => late) && <Badge tone="caution">Late</Badge>}
            <span className="tabular-nums">
              {marks.excused
                ? "Excused"
                : marks.points === null
                  ? "No answers"
                  : `${marks.points} of ${marks.possible}`}
            </span>
            <TeachersOnly>
              <Link href={`${page}/settings?learner=${work.learner.id}`}>
                Adjust<span className="sr-only"> {title}</span>
              </Link>
            </TeachersOnly>
          </li>
        );
      })}
    </CardList>
  );
}
