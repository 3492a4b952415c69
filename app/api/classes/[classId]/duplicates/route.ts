import { dismissDuplicate, listDuplicates } from "@/server/classes/duplicates";
import { learnerPair } from "@/server/classes/inputs";
import { route } from "@/server/http/route";

export const GET = route({ access: "teacher" }, async ({ viewer, param }) => ({
  duplicates: await listDuplicates(viewer, param("classId")),
}));

export const DELETE = route({ access: "teacher", body: learnerPair }, ({ viewer, body, param }) =>
  dismissDuplicate(viewer, param("classId"), body.userIds),
);
