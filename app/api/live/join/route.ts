import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { joining } from "@/server/live/inputs";
import { joinRound } from "@/server/live/participants";

export const POST = route({ access: "anyone", body: joining }, ({ viewer, body, request }) =>
  joinRound({ viewer, address: clientAddress(request) }, body, new Date()),
);
