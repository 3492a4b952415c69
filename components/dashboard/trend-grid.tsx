import type { ReactNode } from "react";
import type { MisconceptionsDashboard } from "@/server/dashboards/misconceptions";
import { Card } from "../ui/card";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";
import { Table } from "../ui/table";
import { classPaths } from "./paths";
import { TallyKey } from "./series";
import { stackHeight, timeLabels, TrendChart } from "./trend-chart";

const AT_FIRST = 6;

export function TrendGrid({
  classId,
  report: { shown, times, timeZone },
}: {
  classId: string;
  report: MisconceptionsDashboard;
}): ReactNode {
  const labels = timeLabels(times, timeZone);
  const most = stackHeight(shown.flatMap(({ tallies }) => tallies));
  const grid = (trends: typeof shown) => (
    <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      {trends.map(({ id, title, tallies, now }) => (
        <Card key={id} className="flex flex-col gap-2">
          <h3 className="flex-1 text-sm font-medium">
            <Link href={classPaths(classId).misconception(id)} className="hover:underline">
              <Sentence text={`“${title}”`} />
            </Link>
          </h3>
          <TrendChart tallies={tallies} labels={labels} most={most} />
          <TallyKey tally={now} />
        </Card>
      ))}
    </div>
  );
  return (
    <>
      {grid(shown.slice(0, AT_FIRST))}
      {shown.length > AT_FIRST && (
        <Disclosure summary={`${shown.length - AT_FIRST} more`}>
          {grid(shown.slice(AT_FIRST))}
        </Disclosure>
      )}
      <Disclosure summary="As a table">
        <Table label="Learners who hold each misconception, over time">
          <thead>
            <tr>
              <th scope="col">Learners who hold it</th>
              {labels.map((label, step) => (
                <th key={step} scope="col">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ id, title, tallies }) => (
              <tr key={id}>
                <th scope="row" className="min-w-56">
                  <Sentence text={title} />
                </th>
                {tallies.map(({ held }, step) => (
                  <td key={step}>{held}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      </Disclosure>
    </>
  );
}
