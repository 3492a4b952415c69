import type { ReactNode } from "react";

export interface Stat {
  label: string;
  value: ReactNode;
  note?: ReactNode;
}

/** Four headline figures. */
export function Stats({ stats }: { stats: [Stat, Stat, Stat, Stat] }): ReactNode {
  return (
    <dl className="grid grid-cols-2 gap-px overflow-hidden rounded-xl border bg-line md:grid-cols-4">
      {stats.map(({ label, value, note }) => (
        <div key={label} className="min-w-0 bg-surface px-4 py-3 sm:px-5">
          <dt className="text-sm text-muted">{label}</dt>
          <dd className="text-2xl font-semibold tracking-tight tabular-nums">{value}</dd>
          {note && <dd className="text-xs text-muted">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
