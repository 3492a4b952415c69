import { Clock } from "lucide-react";
import type { ReactNode } from "react";
import type { Gradebook } from "@/server/dashboards/grades/gradebook";
import { percent } from "../progress/wording";
import { Link } from "../ui/link";
import { Table } from "../ui/table";
import { LearnerCell, PINNED } from "./learner-cell";
import { classPaths } from "./paths";

export function GradeTable({
  classId,
  gradebook: { assignments, grid },
  deleted,
}: {
  classId: string;
  gradebook: Gradebook;
  deleted: ReadonlySet<string>;
}): ReactNode {
  return (
    <Table label="Each learner's points on each assignment" className="[&_td]:py-1.5!">
      <thead>
        <tr className="align-bottom">
          <th scope="col" className={`${PINNED} w-0`}>
            Learner
          </th>
          {assignments.map(({ id, title, possible }) => (
            <th key={id} scope="col" className="min-w-28 text-right">
              <Link href={classPaths(classId).assignment(id)}>{title}</Link>
              <span className="block text-xs font-normal">of {possible}</span>
            </th>
          ))}
          <th scope="col" className="text-right">
            Total so far
          </th>
        </tr>
      </thead>
      <tbody className="[&_td]:text-right [&_td]:whitespace-nowrap">
        {grid.rows.map((row) => (
          <tr key={row.id} className="hover:*:bg-sunken">
            <LearnerCell classId={classId} person={row} deleted={deleted.has(row.id)} />
            {row.marks.map(({ points, late, excused }, place) => (
              <td key={place}>
                {late && !excused && (
                  <Clock role="img" aria-label="Late" className="mr-1.5 inline size-3 text-muted" />
                )}
                {points ?? <span className="text-muted">{excused ? "Excused" : "–"}</span>}
              </td>
            ))}
            <td>
              <span className="font-semibold">{row.points ?? "–"}</span>
              {row.possibleSoFar > 0 && <span className="text-muted"> of {row.possibleSoFar}</span>}
              <span className="inline-block w-12 text-muted">
                {row.points !== null &&
                  row.possibleSoFar > 0 &&
                  percent(row.points / row.possibleSoFar)}
              </span>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
