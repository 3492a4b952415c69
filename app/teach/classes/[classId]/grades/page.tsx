import type { ReactNode } from "react";
import { FirstSteps } from "@/components/dashboard/first-steps";
import { GradeDownload } from "@/components/dashboard/grade-download";
import { GradeTable } from "@/components/dashboard/grade-table";
import { ListControls, NobodyFound } from "@/components/dashboard/list-controls";
import { Pager } from "@/components/progress/pager";
import { someOf } from "@/components/teaching/counted";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/page";
import { deletedLearnerIds } from "@/server/classes/learners";
import { isDivided } from "@/server/classes/view";
import { gradebook } from "@/server/dashboards/grades/gradebook";
import { dashboardRequest } from "../dashboard-request";
import { viewedClass, type ClassPageProps } from "../taught-class";

export const metadata = { title: "Grades" };

const NAMED = 3;

export default async function GradesPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, section, query } = await dashboardRequest(props);
  const grades = await gradebook(viewer, classId, query, new Date());
  if (grades.assignments.length === 0) {
    return <FirstSteps classId={classId} title="No assignment has opened yet" />;
  }
  if (grades.learners === 0)
    return (
      <FirstSteps
        classId={classId}
        title={section ? "Nobody is in this section" : "Nobody has joined yet"}
      />
    );
  const twice = [...new Set(grades.duplicates.map(({ pair }) => pair[0].name))];
  return (
    <>
      <Section title="Download" lead="Files carry the identifiers that came with your roster.">
        {twice.length > 0 && (
          <Notice tone="caution">
            <p className="wrap-anywhere">
              {someOf(twice, NAMED)} may have two accounts. A file would split their work between
              two rows, or leave some out.{" "}
              <Link href={`/teach/classes/${classId}/people#duplicates`}>Merge them first</Link>.
            </p>
          </Notice>
        )}
        <GradeDownload
          classId={classId}
          gradebook={grades}
          chosen={query.assignment}
          section={section}
          divided={await isDivided((await viewedClass(classId)).view)}
        />
      </Section>
      <div id="grades" className="scroll-mt-4">
        <Section
          title="Grades"
          lead="After late penalties, regrades and overrides. Missing work counts in a total only after that learner’s deadline."
        >
          <ListControls query={query} anchor="grades" />
          {grades.grid.total > 0 ? (
            <GradeTable
              classId={classId}
              gradebook={grades}
              deleted={await deletedLearnerIds(classId)}
            />
          ) : (
            <NobodyFound query={query} anchor="grades" />
          )}
          <Pager list={grades.grid} query={query} anchor="grades" />
        </Section>
      </div>
    </>
  );
}
