import type { ReactNode } from "react";
import { TeachNav } from "@/components/teaching/teach-nav";
import { requireAccount } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";

export default async function TeachLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // An assistant may have a learner's account. Each page checks for itself who may see it.
  const viewer = await requireAccount();
  return (
    <>
      {canTeach(viewer) && <TeachNav />}
      {children}
    </>
  );
}
