import { changeSettings, settingsChange } from "@/server/accounts/settings";
import { route } from "@/server/http/route";

export const PATCH = route({ access: "admin", body: settingsChange }, ({ body }) =>
  changeSettings(body),
);
