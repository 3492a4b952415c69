import { route } from "@/server/http/route";
import { closeCourseReport } from "@/server/reports/course-reports";

export const DELETE = route({ access: "admin" }, ({ param }) =>
  closeCourseReport(param("reportId"), new Date()),
);
