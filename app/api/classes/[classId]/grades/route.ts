import { download } from "@/server/http/download";
import { route } from "@/server/http/route";
import { exportGrades, gradesQuery } from "@/server/dashboards/grades/export";

export const GET = route(
  { access: "account", query: gradesQuery },
  async ({ viewer, param, query }) => {
    const { name, csv } = await exportGrades(viewer, param("classId"), query, new Date());
    return download(name, "text/csv; charset=utf-8", csv);
  },
);
