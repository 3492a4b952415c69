import { z } from "zod";
import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { runProgram } from "@/server/playground/run";

export const POST = route(
  { access: "anyone", body: z.object({ source: z.string() }) },
  ({ viewer, body, request }) =>
    runProgram({ viewer, address: clientAddress(request) }, body.source),
);
