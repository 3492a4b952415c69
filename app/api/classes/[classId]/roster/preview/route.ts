import { SERVER_LIMITS } from "@/server/limits";
import { readBytes } from "@/server/http/body";
import { route } from "@/server/http/route";
import { importChoices } from "@/server/rosters/choices";
import { previewRoster } from "@/server/rosters/import";

export const POST = route(
  { access: "teacher", query: importChoices },
  async ({ viewer, query, param, request }) =>
    previewRoster(
      viewer,
      param("classId"),
      await readBytes(request, SERVER_LIMITS.rosterBytes),
      query,
    ),
);
