import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import { requireTeacher } from "@/server/accounts/viewer";

const TABS = [
  { href: "/teach", label: "Classes" },
  { href: "/teach/sets", label: "Problem sets" },
  { href: "/teach/exercises", label: "Exercises" },
];

export default async function TeachLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  await requireTeacher();
  return (
    <>
      <div className="border-b bg-surface print:hidden">
        <div className="mx-auto -mb-px max-w-6xl px-4 sm:px-6">
          <Tabs label="Teaching" tabs={TABS} />
        </div>
      </div>
      {children}
    </>
  );
}
