import { route } from "@/server/http/route";
import { readSet } from "@/server/reading/sets";
import { setChange } from "@/server/sets/inputs";
import { changeSet, deleteSet } from "@/server/sets/sets";

export const GET = route({ access: "teacher" }, ({ viewer, param }) =>
  readSet(viewer, param("setId")),
);

export const PATCH = route({ access: "teacher", body: setChange }, ({ viewer, body, param }) =>
  changeSet(viewer, param("setId"), body),
);

export const DELETE = route({ access: "teacher" }, ({ viewer, param }) =>
  deleteSet(viewer, param("setId")),
);
