import { z } from "zod";
import { deleteSection } from "@/server/classes/sections";
import { route } from "@/server/http/route";

export const DELETE = route(
  { access: "teacher", body: z.object({ preview: z.boolean().optional() }) },
  ({ viewer, body, param }) =>
    deleteSection(viewer, param("classId"), param("sectionId"), body.preview),
);
