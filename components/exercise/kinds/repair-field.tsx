"use client";

import { RotateCcw } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code";
import { Waiting } from "@/components/ui/waiting";
import { CheckList } from "../repair/check-list";
import type { FieldProps } from "./field-props";

const CodeEditor = dynamic(
  () => import("@/components/editor/code-editor").then((loaded) => loaded.CodeEditor),
  {
    ssr: false,
    loading: () => (
      <div className="grid min-h-48 place-items-center rounded-xl border bg-surface">
        <Waiting>Loading the editor</Waiting>
      </div>
    ),
  },
);

export function RepairField({
  question,
  code,
  value,
  onChange,
  disabled,
  parts,
}: FieldProps<"repair">): ReactNode {
  const isEdited = value.code !== question.code;
  if (disabled) {
    // A line that was not edited keeps its colours; the parser stays out of this bundle.
    const starter = question.code.split("\n");
    const lines = value.code.trimEnd().split("\n");
    const marked = lines.flatMap((line, index) => (starter.includes(line) ? [] : index + 1));
    const coloured = lines.map((line) => code.lines[starter.indexOf(line)] ?? [[line] as [string]]);
    return (
      <>
        <Code code={{ lines: coloured }} marked={marked} label="Your program" />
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
      <CodeEditor
        label="Your program"
        value={value.code}
        onChange={(text) => onChange({ code: text })}
      />
      <CheckList checks={parts} />
    </div>
  );
}
