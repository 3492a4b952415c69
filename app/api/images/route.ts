import { z } from "zod";
import { LIMITS } from "@/engine/limits";
import { storedPath } from "@/exercises/format/images";
import { storeImage } from "@/server/authoring/images";
import { readBytes } from "@/server/http/body";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", query: z.object({ name: z.string().default("The file") }) },
  async ({ query, request }) => ({
    path: storedPath(await storeImage(query.name, await readBytes(request, LIMITS.imageBytes))),
  }),
);
