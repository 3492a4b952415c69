import { route } from "@/server/http/route";
import { handleLaunch, seeOther } from "@/server/lti/launch/handlers";
import { Refusal } from "@/server/lti/launch/refusals";

/** Someone has opened the address itself, and is told what it is for. */
export const GET = route({ access: "anyone" }, () => seeOther(new Refusal("incomplete").path));

export const POST = route({ access: "anyone", crossSite: true }, handleLaunch);
