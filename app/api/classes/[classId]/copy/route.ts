import { copyClass } from "@/server/classes/copy";
import { classCopy } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: classCopy }, ({ viewer, body, param }) =>
  copyClass(viewer, param("classId"), body),
);
