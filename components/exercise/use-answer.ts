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

interface Answering {
  work: Work;
  progress: Progress;
  change: (changes: Partial<Work>) => void;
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
  const sending = useRef(false);
  const shown = useRef(true);

  function keep(next: Work): void {
    setWork(next);
    saveDraft(place, next);
  }

  async function send({ sentAs, ...given }: Work): Promise<void> {
    if (sending.current) return;
    sending.current = true;
    const idempotencyKey = sentAs ?? newIdempotencyKey();
    keep({ ...given, sentAs: idempotencyKey });
    setProgress({ stage: "sending" });
    try {
      const outcome = await deliver<Outcome>(
        "/api/attempts",
        { ...given, target, accountId, idempotencyKey },
        { wanted: () => shown.current, onDelay: () => setProgress({ stage: "delayed" }) },
      );
      if (!outcome) return;
      if (outcome.verdict === "slip") keep({ ...given, sentAs: null });
      else dropDraft(place);
      if (question.kind === "repair" && outcome.verdict === "wrong") {
        const nextTurn = target.number ? { ...target, number: target.number + 1 } : target;
        saveDraft(placeOf(nextTurn), { ...given, sentAs: null });
        setWork({ ...given, sentAs: null });
        setTarget(nextTurn);
      }
      setProgress({ stage: "answered", outcome, answer: given.answer });
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      // After a fresh sign-in or a server's failure, the same answer goes out under the same key.
      if (error.status !== 401 && error.status < 500) keep({ ...given, sentAs: null });
      setProgress({ stage: "refused", error });
    } finally {
      sending.current = false;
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
    else setWork(restored);
  });

  useEffect(() => {
    shown.current = true;
    // The server renders without the draft, which only the browser holds.
    queueMicrotask(() => resume());
    return () => void (shown.current = false);
  }, []);

  return {
    work,
    progress,
    change: (changes) => keep({ ...work, ...changes, sentAs: null }),
    submit: () => void send(work),
  };
}
