import { changeClass, deleteClass } from "@/server/classes/classes";
import { classChange } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const PATCH = route({ access: "teacher", body: classChange }, ({ viewer, body, param }) =>
  changeClass(viewer, param("classId"), body),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  deleteClass(viewer, param("classId")),
);
