import { createAssignment } from "@/server/assignments/assignments";
import { newAssignment } from "@/server/assignments/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: newAssignment }, ({ viewer, body, param }) =>
  createAssignment(viewer, param("classId"), body),
);
