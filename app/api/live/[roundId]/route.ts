import { route } from "@/server/http/route";
import { changeRound } from "@/server/live/control";
import { asParticipant, roundChange } from "@/server/live/inputs";
import { participantView, requireParticipant } from "@/server/live/participants";

export const GET = route(
  { access: "anyone", query: asParticipant },
  async ({ viewer, param, query }) =>
    participantView(
      await requireParticipant(viewer, param("roundId"), query.participant),
      new Date(),
    ),
);

// The projector's window sends these too, so the reply holds no result.
export const PATCH = route(
  { access: "teacher", body: roundChange },
  async ({ viewer, param, body }) => {
    const { revision } = await changeRound(viewer, param("roundId"), body, new Date());
    return { revision };
  },
);
