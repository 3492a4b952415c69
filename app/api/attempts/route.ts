import { clientAddress } from "@/server/accounts/client-address";
import { submissionSchema } from "@/server/attempts/inputs";
import { submitAnswer } from "@/server/attempts/submit";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "anyone", body: submissionSchema },
  ({ viewer, body, request }) => submitAnswer(viewer, body, new Date(), clientAddress(request)),
);
