import type { ReactNode } from "react";
import type { AssignmentSummary } from "@/server/assignments/assignments";
import { ButtonLink } from "../../ui/button";
import { CardList } from "../../ui/card";
import { CopyLink } from "../copy-link";
import { Link } from "../../ui/link";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import { TeachersOnly } from "../teachers-only";
import { NextTime, PhaseBadge } from "./phase";

/** Works for a learner who has not joined the class yet. */
export function sharePath(joinCode: string, assignmentId: string): string {
  return `/join/${joinCode}?assignment=${assignmentId}`;
}

export function AssignmentList({
  joinCode,
  assignments,
}: {
  joinCode: string;
  assignments: AssignmentSummary[];
}): ReactNode {
  return (
    <CardList>
      {assignments.map((assignment) => {
        const { id, classId, title, phase, exercises, points } = assignment;
        const page = `/teach/classes/${classId}/assignments/${id}`;
        const which = <span className="sr-only"> {title}</span>;
        return (
          <ListRow
            key={id}
            title={<Link href={page}>{title}</Link>}
            badge={<PhaseBadge phase={phase} />}
            detail={
              <>
                {counted(exercises, "exercise")} · {counted(points, "point")} ·{" "}
                <NextTime window={assignment.window} phase={phase} />
                {assignment.timesVary && " · Times differ by section"}
              </>
            }
          >
            <CopyLink path={sharePath(joinCode, id)}>Copy link{which}</CopyLink>
            <TeachersOnly>
              <ButtonLink small tone="quiet" href={`/assignments/${id}`} className="max-sm:hidden">
                View as learner{which}
              </ButtonLink>
              <ButtonLink small tone="quiet" href={`${page}/settings`}>
                Settings{which}
              </ButtonLink>
            </TeachersOnly>
          </ListRow>
        );
      })}
    </CardList>
  );
}
