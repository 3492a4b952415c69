import type { ReactNode } from "react";
import { SectionFilter } from "@/components/dashboard/section-filter";
import { JoinCode } from "@/components/teaching/classes/join-code";
import { ClassRole } from "@/components/teaching/teachers-only";
import { InZone } from "@/components/ui/local-time";
import { Page, PageHeader } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";
import { isDivided, NO_SECTION } from "@/server/classes/view";
import { hasCourse } from "@/server/lti/scores/report";
import { rememberedSection } from "./dashboard-request";
import { type ClassPageProps, viewedClass } from "./taught-class";

export default async function ClassLayout({
  params,
  children,
}: Pick<ClassPageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const { view } = await viewedClass((await params).classId);
  const { course, teaches, held, sections } = view;
  const home = `/teach/classes/${course.id}`;
  const isLinked = await hasCourse(course.id);
  const tabs = [
    { href: home, label: "Overview" },
    { href: `${home}/assignments`, label: "Assignments", also: [`${home}/exercises`] },
    { href: `${home}/misconceptions`, label: "Misconceptions" },
    { href: `${home}/people`, label: "People", also: [`${home}/learners`] },
    { href: `${home}/grades`, label: "Grades" },
    ...(isLinked ? [{ href: `${home}/course`, label: "Learning system" }] : []),
    { href: `${home}/history`, label: "History" },
    { href: `${home}/settings`, label: "Settings" },
  ];
  const assistantsTabs = ["Overview", "Assignments", "Misconceptions", "Grades"];
  const options = held
    ? [{ id: "", name: "All of yours" }, ...sections]
    : [{ id: "", name: "All sections" }, ...sections, { id: NO_SECTION, name: "No section" }];
  const whose = sections.map(({ name }) => name).join(", ") || "a section that was deleted";
  return (
    <Page width="wide">
      <div className="relative space-y-3 sm:space-y-4">
        <PageHeader
          title={<span className="wrap-anywhere">{course.name}</span>}
          lead={!teaches && `You are an assistant${held ? ` for ${whose}` : ""}.`}
          actions={teaches && (course.joinOpen || !isLinked) && <JoinCode of={course} />}
        />
        <Tabs
          label="Class"
          tabs={tabs.filter(({ label }) => teaches || assistantsTabs.includes(label))}
        />
        {(await isDivided(view)) && (
          <SectionFilter
            classId={course.id}
            options={options}
            remembered={await rememberedSection(view)}
          />
        )}
      </div>
      <ClassRole teaches={teaches}>
        <InZone zone={course.timeZone}>{children}</InZone>
      </ClassRole>
    </Page>
  );
}
