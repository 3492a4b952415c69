import { SALE_PRICE } from "../support/sale-price";
import { owner, type Rule } from "./rule";
import { liveRound, type Params, type Who, type World } from "./world";

const liveMember: Rule = { allow: ["learner"], prepare: liveRound };

export const LIVE_API: Record<string, Rule> = {
  "POST /api/live": {
    ...owner,
    body: ({ classId }: World) => ({ source: { exercise: SALE_PRICE }, classId }),
  },
  "POST /api/live/join": {
    ...liveMember,
    body: (_: World, __: Who, { code }: Params) => ({ code }),
  },
  "GET /api/live/[roundId]?participant=[participantId]": liveMember,
  "GET /api/live/[roundId]/events?participant=[participantId]": {
    ...liveMember,
    prepare: (world) => liveRound(world, "ended"),
  },
  "POST /api/live/[roundId]/votes": {
    ...liveMember,
    body: (_: World, __: Who, { vote }: Params) => vote,
  },
  "PATCH /api/live/[roundId]": { ...owner, prepare: liveRound, body: { step: "closed" } },
  "GET /api/live/[roundId]/projector": { ...owner, prepare: liveRound },
  "GET /api/live/[roundId]/controls": { ...owner, prepare: liveRound },
  "GET /api/live/[roundId]/pictures": { ...owner, prepare: (world) => liveRound(world, "reveal") },
  "POST /api/live/[roundId]/points": {
    ...owner,
    prepare: (world) => liveRound(world, "ended"),
    body: { points: 2 },
  },
};
