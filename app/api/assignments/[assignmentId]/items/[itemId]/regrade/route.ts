import { regradeRequest } from "@/server/assignments/inputs";
import { regradeItem } from "@/server/assignments/regrade";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: regradeRequest }, ({ viewer, body, param }) =>
  regradeItem(viewer, param("assignmentId"), param("itemId"), body),
);
