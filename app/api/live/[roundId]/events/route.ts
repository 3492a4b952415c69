import { route } from "@/server/http/route";
import { asParticipant } from "@/server/live/inputs";
import { requireParticipant } from "@/server/live/participants";
import { roomEvents } from "@/server/live/watch";

export const GET = route(
  { access: "anyone", query: asParticipant },
  async ({ viewer, param, query }) =>
    roomEvents((await requireParticipant(viewer, param("roundId"), query.participant)).round),
);
