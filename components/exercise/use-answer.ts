import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Answer } from "@/exercises/question";
import type { Outcome, Posed, Target } from "@/server/attempts/types";
import { RequestError } from "../ui/request";
import { deliver, newIdempotencyKey } from "./deliver";
import { dropDraft, loadDraft, saveDraft, type Draft, type DraftPlace } from "./draft";
import { emptyAnswer, restoreAnswer } from "./kinds/answers";

type Work = Draft & { answer: Answer };

export type Progress =
  | { stage: "editing" | "sending" | "delayed" }
  | { stage: "refused"; error: RequestError }
  | { stage: "answered"; outcome: Outcome; answer: Answer };

export interface Answering {
  /** The turn that the next answer is for. */
  target: Target;
  work: Work;
  progress: Progress;
  /** The last answer that counted as an attempt, unless another has been sent since. */
  attempt: { outcome: Outcome; answer: Answer } | null;
  /** No other answer can be given on this page. */
  isFinal: boolean;
  /** These three do nothing while an answer is on its way, or once it is final. */
  change: (changes: Partial<Work>) => void;
  countHints: (opened: number) => void;
  submit: () => void;
}

/** An answer from its first keystroke until the server has acknowledged it. */
export function useAnswer(posed: Posed, accountId: string | null): Answering {
  const { question } = posed;
  // A failed repair stays on the page, and goes on as the next attempt.
  const [target, setTarget] = useState(posed.target);
  const placeOf = (turn: Target): DraftPlace => ({
    accountId,
    question: Object.values(turn).join("."),
  });
  const place = placeOf(target);
  const [work, setWork] = useState<Work>({
    answer: emptyAnswer(question),
    confidence: null,
    hintsUsed: 0,
    sentAs: null,
  });
  const [progress, setProgress] = useState<Progress>({ stage: "editing" });
  // A hint's reply calls back into an earlier render, and must not undo what was typed meanwhile.
  const latest = useRef({ work, place });
  const locked = useRef(false);
  const shown = useRef(true);

  function keep(next: Work, at = latest.current.place): void {
    latest.current = { work: next, place: at };
    setWork(next);
    saveDraft(at, next);
  }

  function change(changes: Partial<Work>): void {
    if (!locked.current) keep({ ...latest.current.work, ...changes, sentAs: null });
  }

  function isLast({ verdict, attemptsLeft }: Outcome): boolean {
    const goesOn = question.kind === "repair" && verdict === "wrong" && attemptsLeft !== 0;
    return verdict !== "slip" && !goesOn;
  }

  async function send({ sentAs, ...given }: Work): Promise<void> {
    if (locked.current) return;
    locked.current = true;
    const idempotencyKey = sentAs ?? newIdempotencyKey();
    keep({ ...given, sentAs: idempotencyKey });
    setProgress({ stage: "sending" });
    try {
      const outcome = await deliver<Outcome>(
        "/api/attempts",
        { ...given, target, accountId, idempotencyKey },
        { wanted: () => shown.current, onDelay: () => setProgress({ stage: "delayed" }) },
      );
      locked.current = outcome !== null && isLast(outcome);
      if (!outcome) return;
      if (outcome.verdict === "slip") keep({ ...given, sentAs: null });
      else dropDraft(place);
      if (question.kind === "repair" && outcome.verdict === "wrong") {
        const nextTurn = target.number ? { ...target, number: target.number + 1 } : target;
        keep({ ...given, sentAs: null }, placeOf(nextTurn));
        setTarget(nextTurn);
      }
      setProgress({ stage: "answered", outcome, answer: given.answer });
    } catch (error) {
      locked.current = false;
      if (!(error instanceof RequestError)) throw error;
      // After a fresh sign-in or a server's failure, the same answer goes out under the same key.
      if (error.status !== 401 && error.status < 500) keep({ ...given, sentAs: null });
      setProgress({ stage: "refused", error });
    }
  }

  const resume = useEffectEvent(() => {
    const draft = loadDraft(place);
    if (!draft) return;
    const { confidence, hintsUsed, sentAs } = draft;
    const restored = {
      answer: restoreAnswer(question, draft.answer),
      confidence,
      hintsUsed,
      sentAs,
    };
    if (sentAs) void send(restored);
    else keep(restored);
  });

  useEffect(() => {
    shown.current = true;
    // The server renders without the draft, which only the browser holds.
    queueMicrotask(() => resume());
    return () => void (shown.current = false);
  }, []);

  const attempt =
    progress.stage === "answered" && progress.outcome.verdict !== "slip" ? progress : null;
  return {
    target,
    work,
    progress,
    attempt,
    change,
    isFinal: attempt !== null && isLast(attempt.outcome),
    countHints: (opened) => change({ hintsUsed: Math.max(opened, latest.current.work.hintsUsed) }),
    submit: () => void send(latest.current.work),
  };
}
