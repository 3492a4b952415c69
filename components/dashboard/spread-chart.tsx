import { scaleBand } from "d3-scale";
import type { ReactNode } from "react";
import { Disclosure } from "../ui/disclosure";
import { Table } from "../ui/table";
import { CountAxis, countScale } from "./count-axis";

const MARKS = [0, 20, 40, 60, 80, 100];

function rangeOf(tenth: number): string {
  return tenth === 9 ? "90% and over" : `${tenth * 10}% to under ${tenth * 10 + 10}%`;
}

/** `tenths` counts the learners in each tenth of the possible points. */
export function SpreadChart({ tenths }: { tenths: number[] }): ReactNode {
  const x = scaleBand([...tenths.keys()], [0, 100])
    .paddingInner(0.14)
    .paddingOuter(0.07);
  const y = countScale(Math.max(...tenths));
  return (
    <>
      <div className="pt-5 pr-3 pb-6 pl-8">
        <svg
          role="img"
          aria-label={`Learners by score. The commonest is ${rangeOf(tenths.indexOf(Math.max(...tenths)))}.`}
          className="h-48 w-full overflow-visible text-[0.6875rem]"
        >
          <CountAxis y={y} />
          {tenths.map((count, tenth) => (
            <g key={tenth}>
              <rect
                x={`${x(tenth)}%`}
                width={`${x.bandwidth()}%`}
                y={`${y(count)}%`}
                height={`${100 - y(count)}%`}
                rx="3"
                className="fill-accent"
              />
              <text
                x={`${tenth * 10 + 5}%`}
                y={`${y(count)}%`}
                dy="-0.45em"
                textAnchor="middle"
                className="fill-ink font-medium"
              >
                {count || ""}
              </text>
            </g>
          ))}
          {MARKS.map((mark) => (
            <text
              key={mark}
              x={`${mark}%`}
              y="100%"
              dy="1.5em"
              textAnchor="middle"
              className="fill-muted"
            >
              {mark}%
            </text>
          ))}
        </svg>
      </div>
      <Disclosure summary="As a table">
        <Table label="Learners by score">
          <thead>
            <tr>
              <th scope="col">Score</th>
              <th scope="col">Learners</th>
            </tr>
          </thead>
          <tbody>
            {tenths.map((count, tenth) => (
              <tr key={tenth}>
                <th scope="row">{rangeOf(tenth)}</th>
                <td>{count}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Disclosure>
    </>
  );
}
