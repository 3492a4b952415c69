import { z } from "zod";
import { route } from "@/server/http/route";
import { markReport } from "@/server/problem-reports/class";

export const PATCH = route(
  { access: "teacher", body: z.object({ resolved: z.boolean() }) },
  ({ viewer, param, body }) =>
    markReport(viewer, param("classId"), param("reportId"), body.resolved ? new Date() : null),
);
