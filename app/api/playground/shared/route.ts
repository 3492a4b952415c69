import { z } from "zod";
import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { shareProgram } from "@/server/playground/sharing";

export const POST = route(
  { access: "anyone", body: z.object({ source: z.string() }) },
  ({ viewer, body, request }) =>
    shareProgram({ viewer, address: clientAddress(request) }, body.source),
);
