import { route } from "@/server/http/route";
import { previewExercise } from "@/server/sets/preview";

export const GET = route({ access: "teacher" }, ({ viewer, param }) =>
  previewExercise(viewer, param("exerciseId")),
);
