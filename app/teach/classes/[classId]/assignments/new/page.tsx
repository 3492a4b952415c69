import type { ReactNode } from "react";
import { SetSelect } from "@/components/teaching/assignments/set-select";
import { TermsFields } from "@/components/teaching/assignments/terms-fields";
import { Panel } from "@/components/teaching/panel";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { suggestedSetId } from "@/server/assignments/assignments";
import { assigningCautions } from "@/server/assignments/cautions";
import { suggestedDueTime } from "@/server/assignments/class-time";
import { listSets } from "@/server/sets/sets";
import { type ClassPageProps, taughtClass } from "../../taught-class";

export const metadata = { title: "New assignment" };

export default async function NewAssignmentPage({
  params,
  searchParams,
}: ClassPageProps): Promise<ReactNode> {
  const { viewer, course } = await taughtClass((await params).classId);
  const { id, timeZone } = course;
  const all = await listSets(viewer);
  const chosen = (await searchParams).set ?? (await suggestedSetId(id, all));
  const cautions = await assigningCautions(viewer, id, all);
  const sets = all
    .map(({ items, ...set }, place) => ({
      ...set,
      exercises: items.length,
      cautions: cautions[place] ?? [],
    }))
    .filter((set) => set.exercises > 0);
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
            <SetSelect sets={sets} chosen={chosen} classId={id} />
            <TermsFields
              timeZone={timeZone}
              times={{ dueAt: suggestedDueTime(timeZone, new Date()) }}
              rules={{ maxAttempts: 3 }}
            />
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
