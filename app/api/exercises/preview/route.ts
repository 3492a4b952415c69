import { BODY_BYTES, previewRequest } from "@/server/authoring/inputs";
import { previewText } from "@/server/authoring/preview";
import { route } from "@/server/http/route";

export const POST = route(
  { access: "teacher", body: previewRequest, maxBytes: BODY_BYTES },
  ({ viewer, body }) => previewText(viewer, body),
);
