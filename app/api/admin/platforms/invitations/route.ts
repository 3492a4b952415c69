import { route } from "@/server/http/route";
import { invitePlatform, withdrawInvitations } from "@/server/lti/platforms/invitations";

export const POST = route({ access: "admin" }, async () => ({
  path: await invitePlatform(new Date()),
}));

export const DELETE = route({ access: "admin" }, () => withdrawInvitations());
