import { route } from "@/server/http/route";
import { assignmentActivity } from "@/server/dashboards/assignment";

export const GET = route({ access: "account" }, ({ viewer, param }) =>
  assignmentActivity(viewer, param("assignmentId")),
);
