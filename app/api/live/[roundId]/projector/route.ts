import { route } from "@/server/http/route";
import { requireOwnRound } from "@/server/live/round";
import { projectorView } from "@/server/live/views";

export const GET = route({ access: "teacher" }, async ({ viewer, param }) =>
  projectorView(await requireOwnRound(viewer, param("roundId")), new Date()),
);
