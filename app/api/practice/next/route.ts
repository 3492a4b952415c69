import { route } from "@/server/http/route";
import { continueFor } from "@/server/progress/continue";

export const GET = route({ access: "anyone" }, async ({ viewer }) => {
  const { exerciseId, lesson, reason, round } = (await continueFor(viewer, new Date())).step;
  // The reason's kind alone: naming the belief that it tests would give the answer away.
  return { exerciseId, lesson: lesson?.topic.id ?? null, reason: reason.kind, round };
});
