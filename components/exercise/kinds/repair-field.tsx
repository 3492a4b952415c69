"use client";

import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { EditorOnFocus } from "@/components/editor/editor-on-focus";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code";
import type { Token } from "@/exercises/highlight";
import { CheckList } from "../repair/check-list";
import type { FieldProps } from "./field-props";

export function RepairField({
  question,
  code,
  value,
  onChange,
  disabled,
  parts,
}: FieldProps<"repair">): ReactNode {
  const isEdited = value.code !== question.code;
  // A line that was not edited keeps its colours; the parser stays out of this bundle.
  const starter = question.code.split("\n");
  const coloured = (line: string): Token[] => code.lines[starter.indexOf(line)] ?? [[line]];
  if (disabled) {
    const lines = value.code.trimEnd().split("\n");
    const marked = lines.flatMap((line, index) => (starter.includes(line) ? [] : index + 1));
    return (
      <>
        <Code code={{ lines: lines.map(coloured) }} marked={marked} label="Your program" />
        <CheckList checks={parts} />
      </>
    );
  }
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div className="flex min-h-9 items-center justify-between gap-3">
        <p className="text-sm font-medium">Edit the program. Hidden checks will test it.</p>
        <Button
          small
          tone="quiet"
          className="shrink-0"
          disabled={!isEdited}
          onClick={() => onChange({ code: question.code })}
        >
          <RotateCcw aria-hidden /> Start over
        </Button>
      </div>
      <EditorOnFocus
        label="Your program"
        value={value.code}
        lines={value.code.split("\n").map(coloured)}
        onChange={(text) => onChange({ code: text })}
      />
      <CheckList checks={parts} />
    </div>
  );
}
