import { createAssignment } from "@/server/assignments/assignments";
import { assigningCautions } from "@/server/assignments/cautions";
import { newAssignment } from "@/server/assignments/inputs";
import { listItems } from "@/server/assignments/items";
import { warmAssignment } from "@/server/attempts/warm-assignment";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: newAssignment },
  async ({ viewer, body, param }) => {
    const assignment = await createAssignment(viewer, param("classId"), body);
    warmAssignment(assignment.id);
    const items = await listItems(viewer, assignment.id);
    const [cautions] = await assigningCautions(
      viewer,
      assignment.classId,
      [{ items }],
      assignment.id,
    );
    return { ...assignment, cautions };
  },
);
