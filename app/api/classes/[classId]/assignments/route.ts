import { createAssignment } from "@/server/assignments/assignments";
import { newAssignment } from "@/server/assignments/inputs";
import { warmAssignment } from "@/server/attempts/warm-assignment";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: newAssignment },
  async ({ viewer, body, param }) => {
    const assignment = await createAssignment(viewer, param("classId"), body);
    warmAssignment(assignment.id);
    return assignment;
  },
);
