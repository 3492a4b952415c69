import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import {
  Accommodations,
  describeAccommodation,
} from "@/components/teaching/classes/accommodations";
import { AssistantList } from "@/components/teaching/classes/assistant-list";
import { DuplicateList } from "@/components/teaching/classes/duplicate-list";
import { LearnerList } from "@/components/teaching/classes/learner-list";
import { MergeAnyTwo } from "@/components/teaching/classes/merge";
import { Sections } from "@/components/teaching/classes/sections";
import { TeacherList } from "@/components/teaching/classes/teacher-list";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Section } from "@/components/ui/page";
import { listAssistants } from "@/server/classes/assistants";
import { listDuplicates } from "@/server/classes/duplicates";
import { isPresent, listLearners, namedApart } from "@/server/classes/learners";
import { listTeachers } from "@/server/classes/teachers";
import { type ClassPageProps, taughtClass, viewedClass } from "../taught-class";

export const metadata = { title: "People" };

const withCount = (title: string, { length }: unknown[]) =>
  length > 0 ? `${title} (${length})` : title;

export default async function PeoplePage({ params }: ClassPageProps): Promise<ReactNode> {
  const { classId } = await params;
  const { viewer, course } = await taughtClass(classId);
  const [learners, teachers, assistants, duplicates, { view }] = await Promise.all([
    listLearners(viewer, classId),
    listTeachers(viewer, classId),
    listAssistants(viewer, classId),
    listDuplicates(viewer, classId),
    viewedClass(classId),
  ]);
  const sections = view.sections.map(({ id, name }) => ({ id, name }));
  const present = namedApart(learners.filter(isPresent));
  const accommodated = present.filter((one) => describeAccommodation(one.accommodation));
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
        {present.length > 0 && (
          <div className="flex flex-wrap gap-x-6 print:hidden *:min-w-0 *:open:w-full *:open:pb-3">
            <Disclosure summary={withCount("Sections", sections)}>
              <Sections classId={classId} sections={sections} learners={present} />
            </Disclosure>
            <Disclosure summary={withCount("Accommodations", accommodated)}>
              <Accommodations classId={classId} learners={present} />
            </Disclosure>
          </div>
        )}
        {learners.length > 0 ? (
          <LearnerList
            classId={classId}
            courseName={course.name}
            learners={learners}
            sections={sections}
          />
        ) : (
          <EmptyState title="No learners yet" action={importing}>
            Share the join code or link. Or import a roster, which makes their accounts and keeps
            the ids that your gradebook needs.
          </EmptyState>
        )}
        {learners.length > 1 && (
          <Disclosure summary="Merge two learners" className="print:hidden">
            <MergeAnyTwo
              classId={classId}
              learners={namedApart(learners).map(({ id, name }) => ({ id, name }))}
            />
          </Disclosure>
        )}
      </Section>
      <div className="print:hidden">
        <Section title="Teachers" lead="Each can see and change everything in this class.">
          <TeacherList classId={classId} teachers={teachers} viewerId={viewer.id} />
          <Disclosure summary={withCount("Assistants", assistants)}>
            <AssistantList
              classId={classId}
              assistants={assistants}
              sections={sections.map(({ name }) => name)}
            />
          </Disclosure>
        </Section>
      </div>
    </>
  );
}
