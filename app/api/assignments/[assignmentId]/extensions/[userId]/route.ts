import { withdrawExtension } from "@/server/assignments/extensions";
import { route } from "@/server/http/route";

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  withdrawExtension(viewer, param("assignmentId"), param("userId")),
);
