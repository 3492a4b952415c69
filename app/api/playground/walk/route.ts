import { clientAddress } from "@/server/accounts/client-address";
import { route } from "@/server/http/route";
import { predictionSchema } from "@/server/playground/predict";
import { choicesSchema } from "@/server/walks/choices";
import { walkProgram } from "@/server/walks/playground-walk";

export const POST = route(
  { access: "anyone", body: predictionSchema.extend({ choices: choicesSchema }) },
  ({ viewer, body: { choices, ...prediction }, request }) =>
    walkProgram({ viewer, address: clientAddress(request) }, prediction, choices),
);
