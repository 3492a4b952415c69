import type { ReactNode } from "react";
import type { Person } from "@/server/dashboards/learners";
import { Link } from "../ui/link";
import { classPaths } from "./paths";

/** Stays in view while a wide table scrolls sideways. */
export const PINNED = "sticky left-0 z-10 bg-surface";

interface LearnerCellProps {
  classId: string;
  person: Person;
  deleted?: boolean;
}

export function LearnerCell({ classId, person, deleted }: LearnerCellProps): ReactNode {
  return (
    <th scope="row" className={`${PINNED} py-0!`}>
      <Link
        href={classPaths(classId).learner(person.id)}
        title={person.name}
        className="block w-28 truncate py-1 hover:underline sm:w-44"
      >
        {person.name}
      </Link>
      {deleted && <p className="pb-1 text-xs font-normal text-muted">Account deleted</p>}
    </th>
  );
}
