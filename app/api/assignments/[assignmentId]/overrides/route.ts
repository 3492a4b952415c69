import { newOverride } from "@/server/assignments/inputs";
import { overrideScore, withdrawOverride } from "@/server/assignments/overrides";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: newOverride }, ({ viewer, body, param }) =>
  overrideScore(viewer, param("assignmentId"), body),
);

export const DELETE = route(
  { access: "teacher", body: newOverride.pick({ itemId: true, userId: true }) },
  ({ viewer, body, param }) => withdrawOverride(viewer, param("assignmentId"), body),
);
