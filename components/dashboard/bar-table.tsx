import clsx from "clsx";
import type { ReactNode } from "react";
import { Table } from "../ui/table";

export interface Bar {
  key: string;
  label: ReactNode;
  /** From 0 to 1. */
  share: number;
  value: ReactNode;
}

interface BarTableProps {
  /** Of the labels and of the values. */
  headings: [string, string];
  bars: Bar[];
  fill?: "fill-accent" | "fill-wrong";
}

/** A bar chart that is its own table. */
export function BarTable({ headings, bars, fill = "fill-accent" }: BarTableProps): ReactNode {
  return (
    <Table label={`${headings[1]}, by ${headings[0].toLowerCase()}`} className="table-fixed">
      <thead>
        <tr>
          <th scope="col" className="w-2/3 sm:w-3/5">
            {headings[0]}
          </th>
          <th scope="col">{headings[1]}</th>
        </tr>
      </thead>
      <tbody>
        {bars.map(({ key, label, share, value }) => (
          <tr key={key}>
            <th scope="row">{label}</th>
            <td>
              <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                <svg aria-hidden className="h-2 min-w-0 flex-1 basis-16 rounded-full bg-sunken">
                  <rect width={`${share * 100}%`} height="100%" rx="4" className={fill} />
                </svg>
                <span className={clsx("shrink-0", typeof value === "number" ? "w-8" : "min-w-16")}>
                  {value}
                </span>
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
