"use client";

import { RotateCcw } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code";
import { Sentence } from "@/components/ui/prose";
import { Waiting } from "@/components/ui/waiting";
import type { FieldProps } from "./field-props";
import { PartMark } from "./part-mark";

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

function CheckResults({ parts }: Pick<FieldProps, "parts">): ReactNode {
  if (!parts?.length) return null;
  return (
    <ul aria-label="Checks" className="space-y-1.5">
      {parts.map((part, index) => (
        <li key={index} className="flex gap-2 *:first:mt-0.5">
          <PartMark part={part} />
          <span className="min-w-0 wrap-anywhere">
            <Sentence text={part.label} />
            {!part.right && part.given !== "fails" && (
              <span className="block text-sm text-muted">{part.given}</span>
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}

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
        <CheckResults parts={parts} />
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
      <CheckResults parts={parts} />
    </div>
  );
}
