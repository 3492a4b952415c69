import { z } from "zod";
import { SERVER_LIMITS } from "@/server/limits";
import { importExercises } from "@/server/authoring/import";
import { readBytes } from "@/server/http/body";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", query: z.object({ name: z.string().default("exercise.md") }) },
  async ({ viewer, query, request }) => ({
    files: await importExercises(
      viewer,
      query.name,
      await readBytes(request, SERVER_LIMITS.importBytes),
    ),
  }),
);
