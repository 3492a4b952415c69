import { changeAssignment, deleteAssignment } from "@/server/assignments/assignments";
import { previewableChange } from "@/server/assignments/inputs";
import { route } from "@/server/http/route";
import { readAssignment } from "@/server/reading/assignments";

export const GET = route({ access: "account" }, ({ viewer, param }) =>
  readAssignment(viewer, param("assignmentId")),
);

export const PATCH = route(
  { access: "teacher", body: previewableChange },
  ({ viewer, body, param }) => changeAssignment(viewer, param("assignmentId"), body),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  deleteAssignment(viewer, param("assignmentId")),
);
