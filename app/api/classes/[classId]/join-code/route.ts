import { renewJoinCode } from "@/server/classes/classes";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher" }, ({ viewer, param }) =>
  renewJoinCode(viewer, param("classId")),
);
