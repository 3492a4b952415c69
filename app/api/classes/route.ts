import { createClass } from "@/server/classes/classes";
import { newClass } from "@/server/classes/inputs";
import { route } from "@/server/http/route";
import { readClasses } from "@/server/reading/classes";

export const GET = route({ access: "account" }, ({ viewer }) => readClasses(viewer));

export const POST = route({ access: "teacher", body: newClass }, ({ viewer, body }) =>
  createClass(viewer, body),
);
