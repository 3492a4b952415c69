import { route } from "@/server/http/route";
import { classExerciseFigures, sectionQuery } from "@/server/reading/figures";

export const GET = route({ access: "account", query: sectionQuery }, ({ viewer, query, param }) =>
  classExerciseFigures(viewer, param("classId"), param("exerciseId"), query.section),
);
