import { setExcused } from "@/server/assignments/excusals";
import { chosenLearners } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: chosenLearners }, ({ viewer, body, param }) =>
  setExcused(viewer, param("assignmentId"), body, true),
);

export const DELETE = route(
  { access: "teacher", body: chosenLearners },
  ({ viewer, body, param }) => setExcused(viewer, param("assignmentId"), body, false),
);
