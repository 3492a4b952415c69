"use client";

import { type ReactNode, useMemo } from "react";
import { narrate } from "@/engine/trace/narration";
import { replay } from "@/engine/trace/state";
import type { Trace } from "@/engine/trace/types";
import type { Exchange } from "@/engine/walk/types";
import type { WalkFinding } from "@/server/walks/types";
import { Diagram } from "../diagram/diagram";
import { StateText } from "../diagram/state-text";
import { Disclosure } from "../ui/disclosure";
import { Sentence } from "../ui/prose";

function ExchangeView({ question, answer, python }: Exchange): ReactNode {
  return (
    <div className="space-y-1 wrap-anywhere">
      <p>
        <Sentence text={question} />
      </p>
      <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 [&>dt]:text-muted">
        <dt>You</dt>
        <dd>
          <Sentence text={answer} />
        </dd>
        {python && (
          <>
            <dt>Python</dt>
            <dd>
              <Sentence text={python} />
            </dd>
          </>
        )}
      </dl>
    </div>
  );
}

export function Exchanges({ exchanges }: Pick<WalkFinding, "exchanges">): ReactNode {
  if (exchanges.length === 0) return null;
  return (
    <Disclosure summary="The questions and your answers">
      {exchanges.map((exchange, index) => (
        <div key={index} className="text-sm">
          <ExchangeView {...exchange} />
        </div>
      ))}
    </Disclosure>
  );
}

/** The step at which the learner left Python's way, where no known belief accounts for it. */
export function FoundStep({ finding, trace }: { finding: WalkFinding; trace: Trace }): ReactNode {
  const { line, witness } = finding;
  const step = Math.min(finding.step, trace.steps.length - 1);
  const stateAt = useMemo(() => replay(trace), [trace]);
  const [taken, state] = useMemo(() => [trace.steps[step], stateAt(step)], [trace, stateAt, step]);
  return (
    <div className="@container">
      <div className="grid grid-cols-1 gap-3 @xl:auto-cols-fr @xl:grid-flow-col @xl:grid-cols-none">
        {witness && (
          <div className="space-y-2 rounded-xl border border-dashed border-line-strong bg-surface p-3">
            <p className="font-semibold">As you pictured it</p>
            <ExchangeView {...witness} />
          </div>
        )}
        <figure className="min-w-0 space-y-2 rounded-xl border border-line-strong bg-surface p-3">
          <figcaption className="space-y-1">
            <span className="block font-semibold">As Python does it</span>
            {taken?.line === line && (
              <span className="block text-sm leading-6 wrap-anywhere">
                <Sentence text={narrate(taken, stateAt(step - 1), state)} />
              </span>
            )}
          </figcaption>
          <Diagram
            trace={trace}
            step={step}
            state={state}
            still
            label={`Names and objects at line ${line}`}
          />
          <StateText state={state} />
        </figure>
      </div>
    </div>
  );
}
