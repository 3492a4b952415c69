import { sectionTimes } from "@/server/assignments/inputs";
import { setSectionTimes } from "@/server/assignments/section-times";
import { route } from "@/server/http/route";

export const PUT = route({ access: "teacher", body: sectionTimes }, ({ viewer, body, param }) =>
  setSectionTimes(viewer, param("assignmentId"), param("sectionId"), body),
);
