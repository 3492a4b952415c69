import { learnerMerge } from "@/server/classes/inputs";
import { mergeLearners } from "@/server/classes/merge";
import { route } from "@/server/http/route";

export const POST = route({ access: "teacher", body: learnerMerge }, ({ viewer, body, param }) =>
  mergeLearners(viewer, param("classId"), body),
);
