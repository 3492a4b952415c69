import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Hints } from "./hints";
import type { PlayerProps } from "./player-props";
import { ProgressNotice } from "./progress-notice";
import type { Answering } from "./use-answer";

interface AnswerActionsProps extends Pick<PlayerProps, "posed" | "withheld"> {
  answering: Answering;
  /** Stands beside the button that sends the answer. */
  children: ReactNode;
}

/** What stands below an answer while it may still change. */
export function AnswerActions({
  posed,
  withheld,
  answering,
  children,
}: AnswerActionsProps): ReactNode {
  const { target, progress, countHints } = answering;
  const isSending = progress.stage === "sending" || progress.stage === "delayed";
  return (
    <>
      <ProgressNotice progress={progress} />
      <div className="flex flex-wrap items-center gap-3">
        <Button type="submit" tone="primary" busy={isSending}>
          {withheld ? "Hand in" : "Check"}
        </Button>
        {children}
      </div>
      <Hints target={target} hintCount={posed.hintCount} onOpen={countHints} />
    </>
  );
}
