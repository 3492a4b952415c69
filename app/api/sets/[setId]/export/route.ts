import { download } from "@/server/http/download";
import { route } from "@/server/http/route";
import { exportSet } from "@/server/sets/transfer";

export const GET = route({ access: "teacher" }, async ({ viewer, param }) => {
  const set = await exportSet(viewer, param("setId"));
  return download(`${set.title}.json`, "application/json", `${JSON.stringify(set, null, 2)}\n`);
});
