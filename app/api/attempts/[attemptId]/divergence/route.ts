import { attemptDivergence } from "@/server/attempts/review";
import { route } from "@/server/http/route";

export const GET = route({ access: "viewer" }, async ({ viewer, param }) => ({
  divergence: await attemptDivergence(viewer, param("attemptId"), new Date()),
}));
