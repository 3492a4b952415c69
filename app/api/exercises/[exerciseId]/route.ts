import { z } from "zod";
import { BODY_BYTES, exerciseText } from "@/server/authoring/inputs";
import { archiveExercise } from "@/server/authoring/own";
import { saveExercise } from "@/server/authoring/save";
import { route } from "@/server/http/route";

export const PUT = route(
  { access: "teacher", body: exerciseText, maxBytes: BODY_BYTES },
  ({ viewer, param, body }) => saveExercise(viewer, param("exerciseId"), body.markdown),
);

export const PATCH = route(
  { access: "teacher", body: z.object({ archived: z.boolean() }) },
  ({ viewer, param, body }) =>
    archiveExercise(viewer, param("exerciseId"), body.archived ? new Date() : null),
);
