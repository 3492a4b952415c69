import { route } from "@/server/http/route";
import { handleLogin } from "@/server/lti/launch/handlers";

export const GET = route({ access: "anyone" }, handleLogin);

export const POST = route({ access: "anyone", crossSite: true }, handleLogin);
