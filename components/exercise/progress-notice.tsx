import type { ReactNode } from "react";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/prose";
import type { Progress } from "./use-answer";

function signInAndReturn(): string {
  return `/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`;
}

/** Why an answer is still in the learner's hands. */
export function ProgressNotice({ progress }: { progress: Progress }): ReactNode {
  if (progress.stage === "delayed") {
    return (
      <Notice tone="caution">
        The server has not replied yet. Your answer is kept on this device and is being sent again.
      </Notice>
    );
  }
  if (progress.stage === "refused") {
    const { status, message } = progress.error;
    return (
      <Notice tone="wrong">
        <p>
          {message}{" "}
          {status === 401 && (
            <a className="link" href={signInAndReturn()}>
              Sign in, and your answer will be sent.
            </a>
          )}
        </p>
      </Notice>
    );
  }
  if (progress.stage !== "answered" || progress.outcome.verdict !== "slip") return null;
  return (
    <Notice tone="caution">
      <p>
        <Sentence text={progress.outcome.advice ?? ""} />{" "}
        <span className="text-muted">This did not count as an attempt.</span>
      </p>
    </Notice>
  );
}
