import clsx from "clsx";
import type { ReactNode } from "react";
import type { Effects } from "@/server/history/change-grades";
import { Notice } from "../ui/notice";
import { Table } from "../ui/table";

interface Row {
  name: string;
  before: number | null;
  after: number | null;
}

export const falls = ({ before, after }: Row): boolean => (after ?? 0) < (before ?? 0);

/** Those that fall come first. */
export function ScoreChanges({ rows, of = "Learner" }: { rows: Row[]; of?: string }): ReactNode {
  if (rows.length === 0) return null;
  return (
    // The height cuts a row in half, which shows that the table scrolls.
    <div className="*:max-h-67">
      <Table label="Scores that change">
        <thead>
          <tr>
            <th scope="col">{of}</th>
            <th scope="col">Before</th>
            <th scope="col">After</th>
          </tr>
        </thead>
        <tbody>
          {rows
            .toSorted((a, b) => Number(falls(b)) - Number(falls(a)))
            .map((row, index) => (
              <tr key={index}>
                <th scope="row">{row.name}</th>
                <td>{row.before ?? "–"}</td>
                {row.after === null ? (
                  <td className="text-muted">No score</td>
                ) : (
                  <td
                    className={clsx("whitespace-nowrap", falls(row) ? "text-wrong" : "text-good")}
                  >
                    {row.after}
                    {row.after !== (row.before ?? 0) && (falls(row) ? " (down)" : " (up)")}
                  </td>
                )}
              </tr>
            ))}
        </tbody>
      </Table>
    </div>
  );
}

/** All that a change does to grades. With `across`, it may reach several assignments. */
export function EffectsOnGrades({
  scores,
  shownKeys,
  across,
}: Effects & { across?: boolean }): ReactNode {
  const rows = scores.map((row) => ({
    ...row,
    name: across ? `${row.name}: ${row.assignment}` : row.name,
  }));
  return (
    <>
      <ScoreChanges rows={rows} />
      <ShownKeys shownKeys={shownKeys} />
    </>
  );
}

export function touchesGrades({ scores, shownKeys }: Effects): boolean {
  return scores.length + shownKeys.length > 0;
}

const NAMED = 5;

export function ShownKeys({ shownKeys }: Pick<Effects, "shownKeys">): ReactNode {
  if (shownKeys.length === 0) return null;
  return (
    <Notice tone="caution">
      <p>
        These learners could already see a solution, and there is no program left that it does not
        help with. Another attempt may be a free one.
      </p>
      <ul className="list-disc pl-5 wrap-anywhere">
        {shownKeys.slice(0, NAMED).map(({ name, exercise }, index) => (
          <li key={index}>
            {name}: {exercise}
          </li>
        ))}
        {shownKeys.length > NAMED && <li>and {shownKeys.length - NAMED} more</li>}
      </ul>
    </Notice>
  );
}
