import { route } from "@/server/http/route";
import { judgePrediction, predictionInput } from "@/server/lessons/prediction";

export const POST = route({ access: "anyone", body: predictionInput }, ({ param, body }) =>
  judgePrediction(param("topic"), Number(param("number")), body.answer),
);
