import { z } from "zod";
import { redeemLink } from "@/server/accounts/redeem";
import { startSession } from "@/server/accounts/session";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "anyone", body: z.looseObject({ useMyAccount: z.boolean().optional() }) },
  async ({ viewer, body, param }) => {
    const user = await redeemLink(param("token"), body, viewer);
    await startSession(user);
    return { id: user.id };
  },
);
