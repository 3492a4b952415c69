import type { ReactNode } from "react";
import { SetSelect } from "@/components/teaching/assignments/set-select";
import { TermsFields } from "@/components/teaching/assignments/terms-fields";
import type { Viewer } from "@/server/accounts/viewer";
import { suggestedSetId } from "@/server/assignments/assignments";
import { assigningCautions } from "@/server/assignments/cautions";
import { suggestedDueTime } from "@/server/assignments/class-time";
import { listSets } from "@/server/sets/sets";

/** The fields for assigning a set, on a class's page and inside a learning system. */
export async function NewAssignmentFields({
  viewer,
  course: { id, timeZone },
  setId,
}: {
  viewer: Viewer;
  course: { id: string; timeZone: string };
  setId?: string;
}): Promise<ReactNode> {
  const all = await listSets(viewer);
  const chosen = setId ?? (await suggestedSetId(id, all));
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
      <SetSelect sets={sets} chosen={chosen} classId={id} />
      <TermsFields
        timeZone={timeZone}
        times={{ dueAt: suggestedDueTime(timeZone, new Date()) }}
        rules={{ maxAttempts: 3 }}
      />
    </>
  );
}
