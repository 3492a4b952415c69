import { route } from "@/server/http/route";
import { registerPlatform, registrationRequest } from "@/server/lti/platforms/registration";
import { siteOf } from "@/server/lti/tool";

export const POST = route(
  { access: "anyone", body: registrationRequest },
  ({ body, param, request }) =>
    registerPlatform(param("token"), body, siteOf(request.headers), new Date()),
);
