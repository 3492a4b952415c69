import { readBytes } from "@/server/http/body";
import { route } from "@/server/http/route";
import { SET_FILE_BYTES, importSet } from "@/server/sets/transfer";

export const POST = route({ access: "teacher" }, async ({ viewer, request }) =>
  importSet(viewer, await readBytes(request, SET_FILE_BYTES)),
);
