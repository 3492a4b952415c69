import clsx from "clsx";
import type { ReactNode } from "react";
import { staysOnOneLine } from "@/exercises/inline-code";

/** `html` must come from `renderProse`, which sanitises it. */
export function Prose({ html, className }: { html: string; className?: string }): ReactNode {
  return html ? (
    <div className={clsx("prose", className)} dangerouslySetInnerHTML={{ __html: html }} />
  ) : null;
}

/** A sentence in which backticks mark code. */
export function Sentence({ text }: { text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <code key={index} className={clsx("inline-code", staysOnOneLine(piece) && "whitespace-pre")}>
        {piece}
      </code>
    ),
  );
}
