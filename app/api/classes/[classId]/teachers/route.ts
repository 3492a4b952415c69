import { z } from "zod";
import { addTeacher } from "@/server/classes/teachers";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: z.object({ login: z.string() }) },
  ({ viewer, body, param }) => addTeacher(viewer, param("classId"), body.login),
);
