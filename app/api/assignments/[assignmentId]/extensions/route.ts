import {
  amendExtensions,
  grantExtensions,
  withdrawExtensions,
} from "@/server/assignments/extensions";
import { newExtension } from "@/server/assignments/inputs";
import { chosenLearners } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: newExtension }, ({ viewer, body, param }) =>
  grantExtensions(viewer, param("assignmentId"), body),
);

export const PATCH = route({ access: "teacher", body: newExtension }, ({ viewer, body, param }) =>
  amendExtensions(viewer, param("assignmentId"), body),
);

export const DELETE = route(
  { access: "teacher", body: chosenLearners },
  ({ viewer, body, param }) => withdrawExtensions(viewer, param("assignmentId"), body),
);
