"use client";

import { Pencil } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Button } from "@/components/ui/button";
import { useRequest } from "@/components/ui/use-request";
import { Waiting } from "@/components/ui/waiting";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { PredictedRun } from "@/server/playground/predict";
import { EXAMPLES } from "./examples";
import { ProgramForm } from "./program-form";
import { Result } from "./result";
import { Sharing } from "./sharing";
import { useSource } from "./use-source";

interface PlaygroundProps {
  /** With a step, the program runs at once and opens there. */
  shared?: { id: string; source: string; step: number | null };
  canTeach: boolean;
}

export function Playground({ shared, canTeach }: PlaygroundProps): ReactNode {
  const [source, setSource] = useSource(shared?.id ?? "own", shared?.source ?? EXAMPLES[0].source);
  const [result, setResult] = useState<PredictedRun | null>(null);
  const [step, setStep] = useState(0);
  const [opening, setOpening] = useState(typeof shared?.step === "number");
  const [returned, setReturned] = useState(false);
  const { send, pending, error } = useRequest();

  async function run(program: string, answer: OutputAnswer | null, from = 0): Promise<void> {
    const url = `/api/playground/${answer ? "predict" : "run"}`;
    const reply = await send<PredictedRun>("POST", url, { source: program, answer });
    setOpening(false);
    setResult(reply);
    if (reply) setStep(Math.max(0, Math.min(from, reply.trace.steps.length - 1)));
  }

  const openShared = useEffectEvent(
    () => shared && shared.step !== null && run(shared.source, null, shared.step),
  );
  useEffect(() => {
    const timer = setTimeout(openShared);
    return () => clearTimeout(timer);
  }, []);

  function edit(program: string): void {
    setSource(program);
    setResult(null);
    setReturned(true);
  }

  if (opening) return <Waiting>Running…</Waiting>;
  // With no step to show, or a slip to mend, the next thing to do is to type.
  const isShown = result && result.trace.steps.length > 0 && result.judged?.verdict !== "slip";
  if (!isShown) {
    return (
      <ProgramForm
        {...{ source, pending, returned }}
        error={error?.message ?? null}
        setback={result}
        onChange={setSource}
        onRun={(answer) => pending || run(source, answer)}
        actions={<Sharing source={source} step={null} canTeach={canTeach} />}
      />
    );
  }
  return (
    <div className="space-y-5">
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => edit(result.source)}>
          <Pencil aria-hidden />
          Edit the program
        </Button>
        <Sharing source={result.source} step={step} canTeach={canTeach} />
      </div>
      <Result result={result} initialStep={step} onStep={setStep} />
    </div>
  );
}
