import { z } from "zod";
import { exportAll, exportExercise } from "@/server/authoring/export";
import { download } from "@/server/http/download";
import { route } from "@/server/http/route";

export const GET = route(
  { access: "teacher", query: z.object({ id: z.string().optional() }) },
  async ({ viewer, query: { id } }) => {
    if (id === undefined)
      return download("exercises.zip", "application/zip", await exportAll(viewer));
    const { name, markdown, zip } = await exportExercise(viewer, id);
    if (zip) return download(name.replace(/md$/, "zip"), "application/zip", zip);
    return download(name, "text/markdown; charset=utf-8", markdown);
  },
);
