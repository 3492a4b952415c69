import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { shareProgram } from "@/server/playground/sharing";
import { programSchema } from "@/server/playground/source";

export const POST = route({ access: "anyone", body: programSchema }, ({ viewer, body, request }) =>
  shareProgram({ viewer, address: clientAddress(request) }, body.source, body.input),
);
