import type { ReactNode } from "react";
import { JoinCode } from "@/components/teaching/classes/join-code";
import { Page, PageHeader } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";
import { type ClassPageProps, taughtClass } from "./taught-class";

export default async function ClassLayout({
  params,
  children,
}: Pick<ClassPageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const { course } = await taughtClass((await params).classId);
  const home = `/teach/classes/${course.id}`;
  const tabs = [
    { href: home, label: "Overview" },
    { href: `${home}/assignments`, label: "Assignments", also: [`${home}/exercises`] },
    { href: `${home}/misconceptions`, label: "Misconceptions" },
    { href: `${home}/people`, label: "People", also: [`${home}/learners`] },
    { href: `${home}/grades`, label: "Grades" },
    { href: `${home}/history`, label: "History" },
    { href: `${home}/settings`, label: "Settings" },
  ];
  return (
    <Page width="wide">
      <div className="space-y-4">
        <PageHeader
          title={<span className="wrap-anywhere">{course.name}</span>}
          actions={<JoinCode of={course} />}
        />
        <Tabs label="Class" tabs={tabs} />
      </div>
      {children}
    </Page>
  );
}
