import { route } from "@/server/http/route";
import { sectionQuery } from "@/server/reading/figures";
import { createReteachSet } from "@/server/sets/reteach";

export const POST = route({ access: "teacher", query: sectionQuery }, ({ viewer, query, param }) =>
  createReteachSet(viewer, param("classId"), query.section),
);
