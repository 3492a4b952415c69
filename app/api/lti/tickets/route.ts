import { z } from "zod";
import { route } from "@/server/http/route";
import { issueTicket, ticketPurpose } from "@/server/lti/launch/tickets";

export const POST = route(
  { access: "account", body: z.object({ purpose: ticketPurpose }) },
  async ({ viewer, body }) => ({ ticket: await issueTicket(viewer.id, body.purpose) }),
);
