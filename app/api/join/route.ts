import { z } from "zod";
import { clientAddress } from "@/server/accounts/client-address";
import { joinClass } from "@/server/classes/joining";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "account", body: z.object({ code: z.string().max(500) }) },
  ({ viewer, body, request }) => joinClass({ viewer, address: clientAddress(request) }, body.code),
);
