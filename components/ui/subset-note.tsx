import type { ReactNode } from "react";
import { importsNumpy, SUBSET_NOTE } from "@/engine/numpy/imports";
import type { HighlightedCode } from "@/exercises/highlight";

/** Says what `import numpy` loads here, if one of the programs has it. */
export function SubsetNote({ programs }: { programs: HighlightedCode[] }): ReactNode {
  const lines = programs.flatMap((code) => code.lines);
  const source = lines.map((tokens) => tokens.map(([text]) => text).join("")).join("\n");
  return importsNumpy(source) && <p className="text-sm text-muted">{SUBSET_NOTE}</p>;
}
