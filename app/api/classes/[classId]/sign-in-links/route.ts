import { z } from "zod";
import { route } from "@/server/http/route";
import { renewSignInLinks } from "@/server/rosters/sign-in-links";

export const POST = route(
  { access: "teacher", body: z.object({ userId: z.string().optional() }) },
  async ({ viewer, body, param }) => ({
    links: await renewSignInLinks(viewer, param("classId"), body.userId),
  }),
);
