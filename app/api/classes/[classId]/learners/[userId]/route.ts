import { removeLearner, restoreLearner } from "@/server/classes/learners";
import { route } from "@/server/http/route";

export const PUT = route({ access: "teacher" }, ({ viewer, param }) =>
  restoreLearner(viewer, param("classId"), param("userId")),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  removeLearner(viewer, param("classId"), param("userId")),
);
