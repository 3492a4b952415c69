import clsx from "clsx";
import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";

const WIDTHS = { narrow: "max-w-md", column: "max-w-3xl", wide: "max-w-6xl" };

export function Page({
  width = "column",
  children,
}: {
  width?: keyof typeof WIDTHS;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={clsx("mx-auto w-full space-y-8 px-4 py-6 sm:px-6 sm:py-10", WIDTHS[width])}>
      {children}
    </div>
  );
}

export function BackLink({ href, label }: { href: string; label: string }): ReactNode {
  return (
    <Link
      href={href}
      className="-ml-1 inline-flex min-h-6 items-center text-sm wrap-anywhere text-muted hover:text-ink print:hidden"
    >
      <ChevronLeft aria-hidden className="size-4 shrink-0" />
      {label}
    </Link>
  );
}

interface HeadingProps {
  title: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({
  title,
  lead,
  actions,
  back,
}: HeadingProps & { back?: { href: string; label: string } }): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-4">
      <div className="min-w-0 space-y-1.5">
        {back && <BackLink {...back} />}
        <h1 className="text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h1>
        {lead && <div className="max-w-2xl text-muted">{lead}</div>}
      </div>
      {actions && <div className="flex flex-wrap gap-2 print:hidden">{actions}</div>}
    </div>
  );
}

export function Section({
  title,
  lead,
  actions,
  children,
}: HeadingProps & { children: ReactNode }): ReactNode {
  return (
    <section className="min-w-0 space-y-3">
      <div className="flex flex-wrap items-end justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
          {lead && <div className="max-w-2xl text-sm text-muted">{lead}</div>}
        </div>
        {actions && <div className="flex flex-wrap gap-2 print:hidden">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
