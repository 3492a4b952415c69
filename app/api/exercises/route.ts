import { BODY_BYTES, exerciseText } from "@/server/authoring/inputs";
import { saveExercise } from "@/server/authoring/save";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: exerciseText, maxBytes: BODY_BYTES },
  ({ viewer, body }) => saveExercise(viewer, null, body.markdown),
);
