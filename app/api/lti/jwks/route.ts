import { route } from "@/server/http/route";
import { publishedKeys } from "@/server/lti/keys";

export const GET = route({ access: "anyone" }, () => publishedKeys(new Date()));
