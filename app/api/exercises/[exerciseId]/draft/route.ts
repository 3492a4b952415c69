import { discardDraft } from "@/server/authoring/own";
import { checkDraft } from "@/server/authoring/save";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher" }, ({ viewer, param }) =>
  checkDraft(viewer, param("exerciseId")),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  discardDraft(viewer, param("exerciseId")),
);
