import { changeAssistant, removeAssistant } from "@/server/classes/assistants";
import { assistantChange } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const PUT = route({ access: "teacher", body: assistantChange }, ({ viewer, body, param }) =>
  changeAssistant(viewer, param("classId"), param("userId"), body),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  removeAssistant(viewer, param("classId"), param("userId")),
);
