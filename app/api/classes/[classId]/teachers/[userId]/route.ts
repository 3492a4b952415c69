import { removeTeacher } from "@/server/classes/teachers";
import { route } from "@/server/http/route";

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  removeTeacher(viewer, param("classId"), param("userId")),
);
