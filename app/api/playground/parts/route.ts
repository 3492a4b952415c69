import { z } from "zod";
import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { traceWithParts } from "@/server/playground/parts";

const body = z.object({
  source: z.string(),
  input: z.string().optional(),
  entries: z.array(z.int().positive()).min(1).optional(),
});

export const POST = route({ access: "anyone", body }, ({ viewer, body, request }) =>
  traceWithParts({ viewer, address: clientAddress(request) }, body),
);
