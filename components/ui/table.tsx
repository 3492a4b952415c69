import clsx from "clsx";
import type { ReactNode } from "react";

/** Takes a plain `<thead>` and `<tbody>`. A wide one scrolls inside its frame, never the page. */
export function Table({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="fades-if-wider relative overflow-x-auto rounded-xl border bg-surface"
    >
      <table className={clsx("data-table", className)}>
        <caption className="sr-only">{label}</caption>
        {children}
      </table>
    </div>
  );
}
