import { route } from "@/server/http/route";
import { newSet } from "@/server/sets/inputs";
import { createSet } from "@/server/sets/sets";

export const POST = route({ access: "teacher", body: newSet }, ({ viewer, body }) =>
  createSet(viewer, body),
);
