import { attemptFix } from "@/server/attempts/review";
import { route } from "@/server/http/route";

export const GET = route({ access: "viewer" }, ({ viewer, param }) =>
  attemptFix(viewer, param("attemptId"), new Date()),
);
