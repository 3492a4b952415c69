import { createClass } from "@/server/classes/classes";
import { newClass } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: newClass }, ({ viewer, body }) =>
  createClass(viewer, body),
);
