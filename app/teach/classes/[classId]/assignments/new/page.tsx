import type { ReactNode } from "react";
import { Panel } from "@/components/teaching/panel";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { NewAssignmentFields } from "../../../../new-assignment-fields";
import { type ClassPageProps, taughtClass } from "../../taught-class";

export const metadata = { title: "New assignment" };

export default async function NewAssignmentPage({
  params,
  searchParams,
}: ClassPageProps): Promise<ReactNode> {
  const { viewer, course } = await taughtClass((await params).classId);
  const { id } = course;
  return (
    <>
      <Panel
        title="New assignment"
        lead="Each learner gets their own variant of each program, and a new one after seeing an answer. It suits homework and formative quizzes, not exams: anyone can run Python elsewhere."
      >
        <Card>
          <ApiForm
            url={`/api/classes/${id}/assignments`}
            submit="Assign"
            next={`/teach/classes/${id}/assignments?assigned=:id`}
            className="space-y-6"
          >
            <NewAssignmentFields viewer={viewer} course={course} setId={(await searchParams).set} />
          </ApiForm>
        </Card>
      </Panel>
      <Panel
        title="Or review"
        lead="Namesake picks up to ten exercises on the misconceptions that most of this class hold, from the topics that it has reached. You can edit the set before you assign it."
      >
        <ApiForm
          url={`/api/classes/${id}/reteach-set`}
          submit="Ten exercises on what this class gets wrong"
          next={`/teach/sets/:id?class=${id}`}
        />
      </Panel>
    </>
  );
}
