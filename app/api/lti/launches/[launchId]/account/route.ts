import { z } from "zod";
import { writeLaunchedSession } from "@/server/accounts/cookies";
import { route } from "@/server/http/route";
import { connectAccount } from "@/server/lti/launch/connect-account";

export const POST = route(
  { access: "teacher", body: z.object({ ticket: z.string(), framed: z.boolean().default(false) }) },
  async ({ viewer, param, body }) => {
    const account = await connectAccount(viewer, param("launchId"), body.ticket, new Date());
    if (account.id !== viewer.id) await writeLaunchedSession(account, body);
  },
);
