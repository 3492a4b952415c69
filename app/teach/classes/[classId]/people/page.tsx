import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { DuplicateList } from "@/components/teaching/classes/duplicate-list";
import { LearnerList } from "@/components/teaching/classes/learner-list";
import { MergeAnyTwo } from "@/components/teaching/classes/merge";
import { TeacherList } from "@/components/teaching/classes/teacher-list";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Section } from "@/components/ui/page";
import { listDuplicates } from "@/server/classes/duplicates";
import { listLearners, namedApart } from "@/server/classes/learners";
import { listTeachers } from "@/server/classes/teachers";
import { type ClassPageProps, taughtClass } from "../taught-class";

export const metadata = { title: "People" };

export default async function PeoplePage({ params }: ClassPageProps): Promise<ReactNode> {
  const { classId } = await params;
  const { viewer, course } = await taughtClass(classId);
  const [learners, teachers, duplicates] = await Promise.all([
    listLearners(viewer, classId),
    listTeachers(viewer, classId),
    listDuplicates(viewer, classId),
  ]);
  const importing = !course.archivedAt && (
    <ButtonLink tone="primary" href={`/teach/classes/${classId}/people/import`}>
      <Upload aria-hidden /> Import a roster
    </ButtonLink>
  );
  return (
    <>
      {duplicates.length > 0 && (
        <div id="duplicates" className="scroll-mt-4 print:hidden">
          <Section
            title="One person, twice?"
            lead="Until you merge them, their work is split between two rows."
          >
            <DuplicateList classId={classId} duplicates={duplicates} />
          </Section>
        </div>
      )}
      <Section title="Learners" actions={learners.length > 0 && importing}>
        {learners.length > 0 ? (
          <LearnerList classId={classId} courseName={course.name} learners={learners} />
        ) : (
          <EmptyState title="No learners yet" action={importing}>
            Share the join code or link. Or import a roster, which makes their accounts and keeps
            the ids that your gradebook needs.
          </EmptyState>
        )}
        {learners.length > 1 && (
          <Disclosure summary="Merge two learners" className="print:hidden">
            <MergeAnyTwo classId={classId} learners={namedApart(learners)} />
          </Disclosure>
        )}
      </Section>
      <div className="print:hidden">
        <Section title="Teachers" lead="Each can see and change everything in this class.">
          <TeacherList classId={classId} teachers={teachers} viewerId={viewer.id} />
        </Section>
      </div>
    </>
  );
}
