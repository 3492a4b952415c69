import { grantExtensions } from "@/server/assignments/extensions";
import { newExtension } from "@/server/assignments/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: newExtension }, ({ viewer, body, param }) =>
  grantExtensions(viewer, param("assignmentId"), body),
);
