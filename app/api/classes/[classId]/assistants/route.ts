import { addAssistant } from "@/server/classes/assistants";
import { newAssistant } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: newAssistant }, ({ viewer, body, param }) =>
  addAssistant(viewer, param("classId"), body),
);
