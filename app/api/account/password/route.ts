import { z } from "zod";
import { writeSession } from "@/server/accounts/cookies";
import { changePassword } from "@/server/accounts/credentials";
import { passwordField } from "@/server/accounts/fields";
import { route } from "@/server/http/route";

export const PUT = route(
  {
    access: "account",
    body: z.object({ currentPassword: z.string().default(""), password: passwordField }),
  },
  async ({ viewer, body }) =>
    writeSession(await changePassword(viewer.id, body.currentPassword, body.password)),
);
