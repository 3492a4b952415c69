import type { ReactNode } from "react";
import { TeachNav } from "@/components/teaching/teach-nav";
import { requireTeacher } from "@/server/accounts/viewer";

export default async function TeachLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  await requireTeacher();
  return (
    <>
      <TeachNav />
      {children}
    </>
  );
}
