import { itemChange } from "@/server/assignments/inputs";
import { changeItem } from "@/server/assignments/items";
import { route } from "@/server/http/route";

export const PATCH = route({ access: "teacher", body: itemChange }, ({ viewer, body, param }) =>
  changeItem(viewer, param("assignmentId"), param("itemId"), body),
);
