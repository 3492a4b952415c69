import { withdrawExtensions } from "@/server/assignments/extensions";
import { route } from "@/server/http/route";

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  withdrawExtensions(viewer, param("assignmentId"), { userIds: [param("userId")] }),
);
