import { z } from "zod";
import { route } from "@/server/http/route";
import { walkAttempt } from "@/server/walks/attempt-walk";
import { choicesSchema } from "@/server/walks/choices";

export const POST = route(
  { access: "viewer", body: z.object({ choices: choicesSchema }) },
  ({ viewer, param, body }) => walkAttempt(viewer, param("attemptId"), body.choices, new Date()),
);
