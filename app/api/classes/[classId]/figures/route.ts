import { route } from "@/server/http/route";
import { classFigures, sectionQuery } from "@/server/reading/figures";

export const GET = route({ access: "account", query: sectionQuery }, ({ viewer, query, param }) =>
  classFigures(viewer, param("classId"), query.section, new Date()),
);
