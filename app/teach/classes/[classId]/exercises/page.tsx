import type { ReactNode } from "react";
import { BarTable } from "@/components/dashboard/bar-table";
import { FirstSteps } from "@/components/dashboard/first-steps";
import { classPaths } from "@/components/dashboard/paths";
import { Pager } from "@/components/progress/pager";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/page";
import { exerciseList } from "@/server/dashboards/exercise-list";
import { dashboardRequest } from "../dashboard-request";
import type { ClassPageProps } from "../taught-class";

export const metadata = { title: "Most missed exercises" };

export default async function ClassExercisesPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query } = await dashboardRequest(props);
  const list = await exerciseList(viewer, classId, query);
  if (list.total === 0) return <FirstSteps classId={classId} title="No answers yet" />;
  return (
    <Section title="Most missed exercises" lead="From assignments and practice alike.">
      <BarTable
        headings={["Exercise", "Wrong first time"]}
        fill="fill-wrong"
        bars={list.rows.map(({ id, title, learners, right }) => ({
          key: id,
          label: <Link href={classPaths(classId).exercise(id)}>{title}</Link>,
          share: 1 - right / learners,
          value: `${learners - right} of ${learners}`,
        }))}
      />
      <Pager list={list} query={query} anchor="main" />
    </Section>
  );
}
