import { ChevronRight } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

export function Disclosure({
  summary,
  children,
  ...rest
}: { summary: ReactNode } & ComponentProps<"details">): ReactNode {
  return (
    <details {...rest}>
      <summary className="inline-flex min-h-9 list-none items-center gap-1 rounded text-sm font-medium text-muted hover:text-ink">
        <ChevronRight
          aria-hidden
          className="size-4 shrink-0 transition-transform [[open]>summary>&]:rotate-90"
        />
        {summary}
      </summary>
      <div className="space-y-3 pt-2">{children}</div>
    </details>
  );
}
