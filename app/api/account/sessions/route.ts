import { clearCookie } from "@/server/accounts/cookies";
import { endSessions } from "@/server/accounts/credentials";
import { route } from "@/server/http/route";

export const DELETE = route({ access: "account" }, async ({ viewer }) => {
  await endSessions(viewer.id);
  await clearCookie("session");
});
