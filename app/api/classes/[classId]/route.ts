import { changeClass, deleteClass } from "@/server/classes/classes";
import { classChange } from "@/server/classes/inputs";
import { route } from "@/server/http/route";
import { readClass } from "@/server/reading/classes";
import { sectionQuery } from "@/server/reading/figures";

export const GET = route({ access: "account", query: sectionQuery }, ({ viewer, query, param }) =>
  readClass(viewer, param("classId"), query.section, new Date()),
);

export const PATCH = route({ access: "teacher", body: classChange }, ({ viewer, body, param }) =>
  changeClass(viewer, param("classId"), body),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  deleteClass(viewer, param("classId")),
);
