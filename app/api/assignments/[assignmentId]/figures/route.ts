import { route } from "@/server/http/route";
import { assignmentFigures, sectionQuery } from "@/server/reading/figures";

export const GET = route({ access: "account", query: sectionQuery }, ({ viewer, query, param }) =>
  assignmentFigures(viewer, param("assignmentId"), query.section, new Date()),
);
