import { route } from "@/server/http/route";
import { closeCourseReport } from "@/server/problem-reports/course";

export const DELETE = route({ access: "admin" }, ({ param }) =>
  closeCourseReport(param("reportId"), new Date()),
);
