import { z } from "zod";
import { route } from "@/server/http/route";
import { changeCourse, courseChange, unlinkCourse } from "@/server/lti/courses/settings";
import { courseReport } from "@/server/lti/scores/report";

export const GET = route(
  { access: "teacher", query: z.object({ activity: z.string().optional() }) },
  ({ viewer, param, query }) => courseReport(viewer, param("classId"), query.activity, new Date()),
);

export const PATCH = route({ access: "teacher", body: courseChange }, ({ viewer, param, body }) =>
  changeCourse(viewer, param("classId"), body, new Date()),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  unlinkCourse(viewer, param("classId")),
);
