import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export const metadata: Metadata = { title: "Not allowed" };

export default function Forbidden(): ReactNode {
  return (
    <DeadEnd title="Your account may not open this page">
      If it should, ask your teacher or this server&rsquo;s administrator.
    </DeadEnd>
  );
}
