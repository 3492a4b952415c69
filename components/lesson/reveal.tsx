"use client";

import { CircleCheck, Lightbulb } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { HighlightedCode } from "@/exercises/highlight";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { Revealed } from "@/server/lessons/prediction";
import { Disclosure } from "../ui/disclosure";
import { Prose, Sentence } from "../ui/prose";
import { Comparison, Stepper } from "./lazy-diagrams";
import { RunOutput } from "./run-output";

interface RevealProps {
  code: HighlightedCode;
  answer: OutputAnswer;
  reply: Revealed;
  atoms: boolean;
}

export function Reveal({ code, answer, reply, atoms }: RevealProps): ReactNode {
  const { verdict, run, trace, belief, refutes, explanationHtml } = reply;
  const [stepping, setStepping] = useState(false);
  const result = useRef<HTMLDivElement>(null);
  // The form that had the focus has just gone.
  useEffect(() => result.current?.focus({ preventScroll: true }), []);
  return (
    <div className="space-y-4 p-3 sm:p-5">
      <div ref={result} tabIndex={-1} className="space-y-3 outline-none">
        {verdict === "correct" && (
          <p className="flex items-center gap-2 font-semibold text-good">
            <CircleCheck aria-hidden className="size-5 shrink-0" />
            Just as you predicted.
          </p>
        )}
        {verdict === "wrong" && (
          <p className="flex items-center gap-2 font-semibold">
            <Lightbulb aria-hidden className="size-5 shrink-0 text-caution" />
            Python does something else.
          </p>
        )}
        <div className="grid gap-3 sm:auto-cols-fr sm:grid-flow-col">
          {verdict === "wrong" && (
            <RunOutput
              label="You predicted"
              run={{
                stdout: answer.text,
                error: answer.exception ? { type: answer.exception } : null,
              }}
            />
          )}
          <RunOutput label="Python prints" run={run} />
        </div>
        {belief && (
          <p>
            <Sentence text={belief.sentence} />
            {belief.others > 0 && " Other beliefs give the same answer."}
          </p>
        )}
      </div>
      {belief?.divergence && <Comparison code={code} divergence={belief.divergence} />}
      <Prose html={explanationHtml} />
      {refutes && (
        <p className="rounded-lg bg-caution-soft px-3.5 py-3 text-sm leading-6">
          You may have read: “<Sentence text={refutes} />”{" "}
          <strong>This program shows that it is false.</strong>
        </p>
      )}
      <Disclosure summary="Step through it" onToggle={() => setStepping(true)}>
        {stepping && <Stepper code={code} trace={trace} initialAtoms={atoms} />}
      </Disclosure>
    </div>
  );
}
