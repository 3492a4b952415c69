import { route } from "@/server/http/route";
import { createReteachSet } from "@/server/sets/reteach";

export const POST = route({ access: "teacher" }, ({ viewer, param }) =>
  createReteachSet(viewer, param("classId")),
);
