import { z } from "zod";
import { route } from "@/server/http/route";
import { rotateKeys } from "@/server/lti/keys";

export const POST = route(
  { access: "admin", body: z.object({ leaked: z.boolean().optional() }) },
  ({ body }) => rotateKeys(body, new Date()),
);
