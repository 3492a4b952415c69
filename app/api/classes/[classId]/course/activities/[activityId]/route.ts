import { route } from "@/server/http/route";
import { activityChange, changeActivity } from "@/server/lti/courses/settings";

export const PATCH = route({ access: "teacher", body: activityChange }, ({ viewer, param, body }) =>
  changeActivity(viewer, param("classId"), param("activityId"), body, new Date()),
);
