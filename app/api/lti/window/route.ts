import { route } from "@/server/http/route";
import { handleNewWindow } from "@/server/lti/launch/handlers";

export const POST = route({ access: "anyone" }, handleNewWindow);
