import { route } from "@/server/http/route";
import { changePlatform, platformChange, removePlatform } from "@/server/lti/platforms/platforms";

export const PATCH = route({ access: "admin", body: platformChange }, ({ param, body }) =>
  changePlatform(param("platformId"), body, new Date()),
);

export const DELETE = route({ access: "admin" }, ({ param }) =>
  removePlatform(param("platformId")),
);
