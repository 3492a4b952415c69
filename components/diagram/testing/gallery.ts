import { readFileSync } from "node:fs";
import { packagePath } from "@/engine/package-root";
import type { Trace } from "@/engine/trace/types";
import { traceOf } from "./pictures";

/** Each width, with the crossings that the first release's layout has there over the whole gallery. */
export const GALLERY_WIDTHS = [
  { width: 640, released: 5201 },
  { width: 270, released: 8877 },
];

export async function galleryTraces(): Promise<Map<string, Trace>> {
  const text = readFileSync(packagePath("components", "diagram", "testing", "gallery.md"), "utf8");
  const traces = new Map<string, Trace>();
  for (const [, name = "", source = ""] of text.matchAll(/## (\S+)\s+```python\r?\n([^]*?)```/g))
    traces.set(name, await traceOf(source));
  return traces;
}
