import { route } from "@/server/http/route";
import { requireOwnRound } from "@/server/live/round";
import { controlsView } from "@/server/live/views";

export const GET = route({ access: "teacher" }, async ({ viewer, param }) =>
  controlsView(await requireOwnRound(viewer, param("roundId")), new Date()),
);
