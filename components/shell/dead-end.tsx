import type { ReactNode } from "react";
import { ButtonLink } from "../ui/button";
import { Page } from "../ui/page";

/** A page that could not be shown, and the way on from it. */
export function DeadEnd({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Page width="narrow">
      <div className="space-y-4 py-10 text-center">
        <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
        <p className="text-muted">{children}</p>
        <div className="flex flex-wrap justify-center gap-2 pt-2">
          {action}
          <ButtonLink href="/" tone={action ? "plain" : "primary"}>
            Go to the first page
          </ButtonLink>
        </div>
      </div>
    </Page>
  );
}
