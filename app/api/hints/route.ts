import { hintsSchema } from "@/server/attempts/inputs";
import { openHints } from "@/server/attempts/pose";
import { route } from "@/server/http/route";

export const POST = route({ access: "anyone", body: hintsSchema }, async ({ viewer, body }) => ({
  hints: await openHints(viewer, body.target, body.count, new Date()),
}));
