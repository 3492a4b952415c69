import type { ReactNode } from "react";

/** One concern of a settings page: what it is on the left, its controls on the right. */
export function Panel({
  id,
  title,
  lead,
  children,
}: {
  id?: string;
  title: string;
  lead?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={id} className="grid scroll-mt-4 gap-x-10 gap-y-3 lg:grid-cols-3">
      <div className="min-w-0 space-y-1">
        <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
        {lead && <p className="text-sm text-muted">{lead}</p>}
      </div>
      <div className="min-w-0 space-y-3 lg:col-span-2">{children}</div>
    </section>
  );
}
