import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export const metadata: Metadata = { title: "Not found" };

export default function NotFound(): ReactNode {
  return (
    <DeadEnd title="This page was not found">
      The address may be mistyped, or the page may have been removed or belong to another account.
    </DeadEnd>
  );
}
