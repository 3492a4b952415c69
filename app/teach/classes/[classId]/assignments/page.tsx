import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { AssignmentList, sharePath } from "@/components/teaching/assignments/assignment-list";
import { ShareLink } from "@/components/teaching/assignments/share-link";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/page";
import { listAssignments } from "@/server/assignments/assignments";
import { dashboardRequest } from "../dashboard-request";
import { type ClassPageProps, viewedClass } from "../taught-class";

export const metadata = { title: "Assignments" };

export default async function AssignmentsPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query } = await dashboardRequest(props);
  const { course, teaches } = (await viewedClass(classId)).view;
  const assignments = await listAssignments(viewer, course.id, new Date(), query.section);
  const made = assignments.find(({ id }) => id === query.assigned);
  const add = teaches && !course.archivedAt && (
    <ButtonLink
      tone={made ? "plain" : "primary"}
      href={`/teach/classes/${course.id}/assignments/new`}
    >
      <Plus aria-hidden /> New assignment
    </ButtonLink>
  );
  if (assignments.length === 0) {
    return (
      <Section title="Assignments">
        <EmptyState
          title="No assignments yet"
          action={
            add && (
              <>
                {add}
                <ButtonLink href={`/teach/classes/${course.id}/people/import`}>
                  Import a roster
                </ButtonLink>
              </>
            )
          }
        >
          Each topic has a ready-made set. Learners join the class by opening an assignment’s link,
          so a roster is optional.
        </EmptyState>
      </Section>
    );
  }
  return (
    <Section title="Assignments" actions={add}>
      {made && (
        <Notice tone="good">
          <p className="wrap-anywhere">
            <strong className="font-semibold">{made.title} is assigned.</strong> Share this link.{" "}
            {course.joinOpen
              ? "It also lets new learners join the class."
              : "The class is closed to new learners."}
          </p>
          <ShareLink path={sharePath(course.joinCode, made.id)} />
        </Notice>
      )}
      <AssignmentList joinCode={course.joinCode} assignments={assignments} />
    </Section>
  );
}
