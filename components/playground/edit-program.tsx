import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass, type ButtonLook } from "@/components/ui/button";
import type { HighlightedCode } from "@/exercises/highlight";
import { playgroundLink } from "./program-link";

interface EditProgramProps extends ButtonLook {
  code: HighlightedCode;
  label?: string;
}

/** Opens a program in the playground. In a new tab, so that the exercise and its feedback stay. */
export function EditProgram({
  code,
  label = "Edit this program",
  ...look
}: EditProgramProps): ReactNode {
  const source = code.lines.map((line) => `${line.map(([text]) => text).join("")}\n`).join("");
  return (
    <a
      href={playgroundLink(source)}
      target="_blank"
      className={buttonClass({ small: true, ...look })}
    >
      <Pencil aria-hidden />
      {label}
      <span className="sr-only">(opens the playground in a new tab)</span>
    </a>
  );
}
