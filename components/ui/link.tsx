import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Never prefetches: every page is rendered for its viewer, so a list of links would be a load. */
export function Link({ className = "link", ...rest }: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} className={className} {...rest} />;
}
