import clsx from "clsx";
import { Clock, PenLine } from "lucide-react";
import type { ReactNode } from "react";
import type { AssignmentDashboard, GridColumn } from "@/server/dashboards/assignment";
import type { Mark } from "@/server/dashboards/scores";
import { isScaled } from "../assignment/scaled";
import { OutcomeMark, OUTCOMES } from "../progress/outcome";
import { counted } from "../teaching/counted";
import { Link } from "../ui/link";
import { Table } from "../ui/table";
import { LearnerCell, PINNED } from "./learner-cell";
import { classPaths } from "./paths";

function outcomeOf({ best, overridden, points, possible }: Mark): keyof typeof OUTCOMES {
  const share = overridden && possible > 0 ? (points ?? 0) / possible : best;
  return share >= 1 ? "right" : share > 0 ? "partly" : "wrong";
}

function MarkCell({ mark, column, href }: { mark: Mark; column: GridColumn; href: string }) {
  if (mark.points === null) {
    return <span role="img" aria-label="No answer" className="block h-7 rounded-md bg-sunken/60" />;
  }
  const { label, Icon, look } = OUTCOMES[outcomeOf(mark)];
  const said = [
    column.dropped ? "Dropped" : `${mark.points} of ${mark.possible}`,
    label.toLowerCase(),
    counted(mark.attempts, "attempt"),
    mark.late && "late",
    mark.overridden && "set by a teacher",
  ];
  const description = said.filter(Boolean).join(", ");
  return (
    <Link
      href={href}
      title={description}
      aria-label={description}
      className={clsx(
        "flex h-7 items-center justify-center gap-1 rounded-md px-1.5 text-xs font-medium hover:ring-1 [&>svg]:size-3 [&>svg]:shrink-0",
        column.dropped ? "bg-sunken text-muted" : look,
      )}
    >
      <Icon aria-hidden strokeWidth={2.5} />
      {!column.dropped && mark.points}
      {mark.late && <Clock aria-hidden />}
      {mark.overridden && <PenLine aria-hidden />}
    </Link>
  );
}

export function ScoreGrid({
  classId,
  report: { columns, grid, possible },
}: {
  classId: string;
  report: AssignmentDashboard;
}): ReactNode {
  const paths = classPaths(classId);
  const unscaled = columns.reduce((sum, { points, dropped }) => sum + (dropped ? 0 : points), 0);
  return (
    <Table label="Each learner's points on each exercise" className="mb-2 [&_tr]:border-0!">
      <thead>
        <tr className="align-bottom">
          <th scope="col" className={`${PINNED} w-0`}>
            Learner
          </th>
          {columns.map(({ id, exerciseId, title, dropped }) => (
            <th key={id} scope="col" className="w-32 min-w-18 px-1! text-center text-xs">
              <Link
                href={paths.exercise(exerciseId)}
                className="line-clamp-3 pt-1.5 pb-0.5 hover:underline"
              >
                {dropped ? <s>{title}</s> : title}
              </Link>
            </th>
          ))}
          <th scope="col" className="w-0 text-right whitespace-nowrap">
            {isScaled(possible, unscaled) ? "Scaled to" : "Of"} {possible}
          </th>
        </tr>
      </thead>
      <tbody>
        {grid.rows.map((row) => (
          <tr key={row.id} className="hover:*:bg-sunken">
            <LearnerCell classId={classId} person={row} />
            {columns.map((column, place) => {
              const mark = row.items[place];
              const href = `${paths.learner(row.id)}?exercise=${column.exerciseId}#attempts`;
              return (
                <td key={column.id} className="p-0.5!">
                  {mark && <MarkCell mark={mark} column={column} href={href} />}
                </td>
              );
            })}
            <td className="py-0! text-right font-semibold! whitespace-nowrap">
              {row.extended && (
                <span className="pr-2 text-xs font-normal text-muted">extended</span>
              )}
              {row.excused ? (
                <span className="font-normal text-muted">Excused</span>
              ) : (
                (row.points ?? "–")
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function ScoreKey(): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1.5 text-xs text-muted *:flex *:items-center *:gap-1.5">
      {(["right", "partly", "wrong"] as const).map((outcome) => (
        <li key={outcome}>
          <span aria-hidden>
            <OutcomeMark outcome={outcome} />
          </span>
          {OUTCOMES[outcome].label}
        </li>
      ))}
      <li>
        <Clock aria-hidden className="size-3.5" /> Late
      </li>
      <li>
        <PenLine aria-hidden className="size-3.5" /> Set by a teacher
      </li>
    </ul>
  );
}
