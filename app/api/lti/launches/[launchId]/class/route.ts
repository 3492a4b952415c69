import { route } from "@/server/http/route";
import { classChoice, linkCourse } from "@/server/lti/courses/linking";

export const POST = route({ access: "teacher", body: classChoice }, ({ viewer, param, body }) =>
  linkCourse(viewer, param("launchId"), body, new Date()),
);
