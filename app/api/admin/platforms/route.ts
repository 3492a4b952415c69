import { route } from "@/server/http/route";
import { addPlatform, newPlatform } from "@/server/lti/platforms/platforms";

export const POST = route({ access: "admin", body: newPlatform }, ({ body }) => addPlatform(body));
