import { sectionPlacement } from "@/server/classes/inputs";
import { placeLearners } from "@/server/classes/sections";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: sectionPlacement },
  ({ viewer, body, param }) => placeLearners(viewer, param("classId"), body),
);
