import type { ReactNode } from "react";
import { importsNumpy, SUBSET_NOTE } from "@/engine/numpy/imports";
import type { HighlightedCode } from "@/exercises/highlight";
import { sourceOf } from "./source-of";

/** Says what `import numpy` loads here, if one of the programs has it. */
export function SubsetNote({ programs }: { programs: HighlightedCode[] }): ReactNode {
  const source = programs.map(sourceOf).join("");
  return importsNumpy(source) && <p className="text-sm text-muted">{SUBSET_NOTE}</p>;
}
