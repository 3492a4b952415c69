import { route } from "@/server/http/route";
import { newRound } from "@/server/live/inputs";
import { startRound } from "@/server/live/start";

export const POST = route({ access: "teacher", body: newRound }, ({ viewer, body }) =>
  startRound(viewer, body, new Date()),
);
