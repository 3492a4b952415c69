import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { runProgram } from "@/server/playground/run";
import { programSchema } from "@/server/playground/source";

export const POST = route({ access: "anyone", body: programSchema }, ({ viewer, body, request }) =>
  runProgram({ viewer, address: clientAddress(request) }, body.source, body.input),
);
