import { sharedEngine } from "@/engine/engine";
import type { Trace } from "@/engine/trace/types";
import type { RunOptions } from "@/engine/types";
import { layOut } from "../layout/layout";
import type { LayoutOptions, Picture } from "../layout/types";

export const WIDE: LayoutOptions = { atoms: false, width: 640 };

export async function traceOf(source: string, options?: RunOptions): Promise<Trace> {
  return (await sharedEngine().trace(source, options)).trace;
}

export function picturesOf(trace: Trace, options = WIDE): Picture[] {
  const { pictureAt } = layOut(trace, options);
  return trace.steps.map((_, step) => pictureAt(step));
}

export async function lastPicture(source: string, options = WIDE): Promise<Picture> {
  const trace = await traceOf(source);
  return layOut(trace, options).pictureAt(trace.steps.length - 1);
}

export function movedObjects({ cards }: Picture, before: Picture | undefined): string[] {
  return cards.flatMap(({ object: { id }, x, y }) => {
    const earlier = before?.cards.find(({ object }) => object.id === id);
    return earlier && (earlier.x !== x || earlier.y !== y) ? `object ${id} moved` : [];
  });
}
