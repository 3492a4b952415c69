import { accommodationChange } from "@/server/assignments/inputs";
import { accommodate } from "@/server/classes/accommodations";
import { route } from "@/server/http/route";

export const PATCH = route(
  { access: "teacher", body: accommodationChange },
  ({ viewer, body, param }) => accommodate(viewer, param("classId"), body),
);
