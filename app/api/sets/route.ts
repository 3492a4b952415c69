import { route } from "@/server/http/route";
import { readSets } from "@/server/reading/sets";
import { newSet } from "@/server/sets/inputs";
import { createSet } from "@/server/sets/sets";

export const GET = route({ access: "teacher" }, ({ viewer }) => readSets(viewer));

export const POST = route({ access: "teacher", body: newSet }, ({ viewer, body }) =>
  createSet(viewer, body),
);
