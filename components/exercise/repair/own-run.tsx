import { useEffect, useState, type ReactNode } from "react";
import { RunOutput } from "@/components/lesson/run-output";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Sentence } from "@/components/ui/prose";
import { request } from "@/components/ui/request";
import { Waiting } from "@/components/ui/waiting";
import type { PlaygroundRun } from "@/server/playground/run";
import { LazyStepper } from "../pictures";

interface OwnRunProps {
  source: string;
  /** Opens on the last step, and leaves the output to the stepper. */
  atEnd?: boolean;
}

/** The learner's program, run as in the playground: it is no attempt. Give each run a new `key`. */
export function OwnRun({ source, atEnd }: OwnRunProps): ReactNode {
  const [reply, setReply] = useState<PlaygroundRun | Error>();
  const isRunning = reply === undefined;
  useEffect(() => {
    if (!isRunning) return;
    request<PlaygroundRun>("POST", "/api/playground/run", { source }).then(setReply, setReply);
  }, [source, isRunning]);

  if (!reply) return <Waiting>Running…</Waiting>;
  if (reply instanceof Error) {
    return (
      <Notice tone="caution">
        <p>{reply.message}</p>
        <Button small onClick={() => setReply(undefined)}>
          Run it again
        </Button>
      </Notice>
    );
  }
  const { notice, run, code, trace } = reply;
  return (
    <div className="space-y-3">
      {notice && (
        <Notice tone="caution">
          <p>
            <Sentence text={notice} />
          </p>
        </Notice>
      )}
      {!atEnd && <RunOutput label="It prints" run={run} />}
      {trace.steps.length > 0 && (
        <LazyStepper code={code} trace={trace} initialStep={atEnd ? trace.steps.length : 0} />
      )}
    </div>
  );
}
