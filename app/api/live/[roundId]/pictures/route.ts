import { route } from "@/server/http/route";
import { requireOwnRound } from "@/server/live/round";
import { picturesOf } from "@/server/live/views";

export const GET = route({ access: "teacher" }, async ({ viewer, param }) =>
  picturesOf(await requireOwnRound(viewer, param("roundId"))),
);
