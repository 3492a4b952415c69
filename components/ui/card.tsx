import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

export function Card({ className, ...rest }: ComponentProps<"div">): ReactNode {
  return (
    <div className={clsx("min-w-0 rounded-xl border bg-surface p-4 sm:p-5", className)} {...rest} />
  );
}

/** Its children are `<li>`s. */
export function CardList({ className, ...rest }: ComponentProps<"ul">): ReactNode {
  return (
    <ul
      className={clsx("divide-y rounded-xl border bg-surface *:px-4 *:py-3 sm:*:px-5", className)}
      {...rest}
    />
  );
}

export function EmptyState({
  title,
  children,
  action,
}: {
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <div className="space-y-2 rounded-xl border border-dashed border-line-strong/60 px-4 py-8 text-center">
      <p className="font-medium">{title}</p>
      {children && <div className="mx-auto max-w-md text-sm text-muted">{children}</div>}
      {action && <div className="flex flex-wrap justify-center gap-2 pt-2">{action}</div>}
    </div>
  );
}
