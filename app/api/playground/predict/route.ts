import { z } from "zod";
import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { predictProgram } from "@/server/playground/predict";

const answer = z.object({ text: z.string(), exception: z.string().nullable().default(null) });

export const POST = route(
  { access: "anyone", body: z.object({ source: z.string(), answer }) },
  ({ viewer, body, request }) =>
    predictProgram({ viewer, address: clientAddress(request) }, body.source, body.answer),
);
