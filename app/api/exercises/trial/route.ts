import { BODY_BYTES, trialRequest } from "@/server/authoring/inputs";
import { tryAnswer } from "@/server/authoring/preview";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: trialRequest, maxBytes: BODY_BYTES },
  ({ viewer, body }) => tryAnswer(viewer, body),
);
