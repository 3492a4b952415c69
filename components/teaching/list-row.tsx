import type { ReactNode } from "react";

/** An item of a `CardList`. Its children are its actions, which drop below it on a narrow screen. */
export function ListRow({
  title,
  badge,
  detail,
  children,
}: {
  title: ReactNode;
  badge?: ReactNode;
  detail?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1 sm:gap-x-4">
      <div className="min-w-0 flex-1 basis-48 wrap-anywhere">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1 font-medium">
          {title}
          {badge}
        </div>
        {detail && <div className="text-sm text-muted">{detail}</div>}
      </div>
      {children && (
        <div className="flex min-w-0 flex-wrap items-center gap-2 has-[button]:ml-auto">
          {children}
        </div>
      )}
    </li>
  );
}
