import { z } from "zod";
import { sectionChange } from "@/server/classes/inputs";
import { deleteSection, renameSection } from "@/server/classes/sections";
import { route } from "@/server/http/route";

export const PATCH = route({ access: "teacher", body: sectionChange }, ({ viewer, body, param }) =>
  renameSection(viewer, param("classId"), param("sectionId"), body.name),
);

export const DELETE = route(
  { access: "teacher", body: z.object({ preview: z.boolean().optional() }) },
  ({ viewer, body, param }) =>
    deleteSection(viewer, param("classId"), param("sectionId"), body.preview),
);
