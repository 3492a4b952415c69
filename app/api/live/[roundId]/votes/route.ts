import { route } from "@/server/http/route";
import { newVote } from "@/server/live/inputs";
import { requireParticipant } from "@/server/live/participants";
import { castVote } from "@/server/live/votes";

export const POST = route({ access: "anyone", body: newVote }, async ({ viewer, param, body }) =>
  castVote(
    await requireParticipant(viewer, param("roundId"), body.participantId),
    body,
    new Date(),
  ),
);
