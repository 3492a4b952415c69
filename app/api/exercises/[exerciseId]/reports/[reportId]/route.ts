import { z } from "zod";
import { markOwnReport } from "@/server/authoring/record";
import { route } from "@/server/http/route";

export const PATCH = route(
  { access: "teacher", body: z.object({ resolved: z.boolean() }) },
  ({ viewer, param, body }) =>
    markOwnReport(
      viewer,
      param("exerciseId"),
      param("reportId"),
      body.resolved ? new Date() : null,
    ),
);
