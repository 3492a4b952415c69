import { z } from "zod";
import { poseAssigned } from "@/server/attempts/pose";
import { posePractice } from "@/server/attempts/practice";
import { route } from "@/server/http/route";

const query = z.union(
  [z.object({ exerciseId: z.string() }), z.object({ itemId: z.string() })],
  "Give an exerciseId or an itemId.",
);

export const GET = route({ access: "anyone", query }, async ({ viewer, query }) =>
  "itemId" in query
    ? poseAssigned(viewer, query.itemId, new Date())
    : (await posePractice(viewer, query.exerciseId, new Date())).posed,
);
