import type { ReactNode } from "react";
import { Page } from "../ui/page";

/** It offers no way into the rest of the site: the way on is in the course. */
export function LaunchNotice({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Page width="narrow">
      <div className="space-y-4 py-6 text-center wrap-anywhere [&_[role]]:text-left [&>p]:text-muted">
        <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
        {children}
      </div>
    </Page>
  );
}
