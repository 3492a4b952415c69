import { route } from "@/server/http/route";
import { participationPoints } from "@/server/live/inputs";
import { givePoints } from "@/server/live/points";

export const POST = route(
  { access: "teacher", body: participationPoints },
  ({ viewer, param, body }) => givePoints(viewer, param("roundId"), body, new Date()),
);
