import type { ReactNode } from "react";
import type { MisconceptionsDashboard } from "@/server/dashboards/misconceptions";
import { withQuery, type Query } from "../progress/pager";
import { StandingTile } from "../progress/standing";
import { plain } from "../progress/wording";
import { Link } from "../ui/link";
import { Table } from "../ui/table";
import { LearnerCell, PINNED } from "./learner-cell";

interface HeatMapProps {
  classId: string;
  report: MisconceptionsDashboard;
  query: Query;
}

/** A real table, so it is its own table form. A heading sorts by its column. */
export function HeatMap({ classId, report: { shown, heat }, query }: HeatMapProps): ReactNode {
  return (
    // Few columns would each be a stripe across the page.
    <div className={shown.length < 10 ? "max-w-2xl" : undefined}>
      <Table
        label="Each learner's standing on each misconception"
        className="mb-2 [&_td]:p-0.5! [&_tr]:border-0!"
      >
        <thead>
          <tr className="align-bottom">
            <th scope="col" className={`${PINNED} w-0`}>
              Learner
            </th>
            {shown.map(({ id, title }) => (
              <th
                key={id}
                scope="col"
                aria-sort={query.sort === id ? "descending" : undefined}
                className="px-0! pb-1!"
              >
                <Link
                  href={withQuery({ q: query.q, section: query.section, sort: id }, "heat")}
                  scroll={false}
                  title={plain(title)}
                  className="mx-auto grid h-44 w-8 rotate-180 content-center text-xs leading-3.5 [writing-mode:vertical-rl] hover:text-ink in-aria-[sort]:font-semibold in-aria-[sort]:text-accent"
                >
                  <span className="line-clamp-2">{plain(title)}</span>
                </Link>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr className="text-xs">
            <th scope="row" className={`${PINNED} py-1! text-muted`}>
              Held by
            </th>
            {shown.map(({ id, now }) => (
              <td key={id} className="text-center font-semibold!">
                {now.held}
              </td>
            ))}
          </tr>
          {heat.rows.map((row) => (
            <tr key={row.id} className="hover:*:bg-sunken">
              <LearnerCell classId={classId} person={row} />
              {row.standings.map((standing, place) => (
                <td key={place}>
                  <StandingTile standing={standing} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
