import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { predictionSchema, predictProgram } from "@/server/playground/predict";

export const POST = route(
  { access: "anyone", body: predictionSchema },
  ({ viewer, body, request }) =>
    predictProgram(
      { viewer, address: clientAddress(request) },
      body.source,
      body.answer,
      body.input,
    ),
);
