import { collectPersonalData } from "@/server/accounts/personal-data";
import { download } from "@/server/http/download";
import { route } from "@/server/http/route";

export const GET = route({ access: "viewer" }, async ({ viewer }) => {
  const data = await collectPersonalData(viewer.id, new Date());
  return download("namesake-data.json", "application/json", JSON.stringify(data, null, 2));
});
