"use client";

import { useState, type KeyboardEvent, type ReactNode } from "react";
import type { HighlightedCode } from "@/exercises/highlight";
import type { PredictionReply } from "@/server/lessons/prediction";
import { Button } from "../ui/button";
import { Card } from "../ui/card";
import { Code } from "../ui/code";
import { TextArea, VERBATIM } from "../ui/field";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/prose";
import { useRequest } from "../ui/use-request";
import { Reveal } from "./reveal";

function submitOnControlEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
    event.currentTarget.form?.requestSubmit();
}

export function Prediction({ url, code }: { url: string; code: HighlightedCode }): ReactNode {
  const [reply, setReply] = useState<PredictionReply | null>(null);
  const [answer, setAnswer] = useState<string | null>(null);
  const { send, pending, error } = useRequest();

  async function ask(given: string | null): Promise<void> {
    if (pending) return;
    setAnswer(given);
    setReply(await send<PredictionReply>("POST", url, { answer: given }));
  }

  const revealed = reply?.verdict === "slip" ? null : reply;
  return (
    <Card className="space-y-4">
      <Code code={code} marked={revealed?.belief?.lines} className="rounded-lg" />
      {revealed ? (
        <Reveal code={code} answer={answer} reply={revealed} />
      ) : (
        <form
          className="space-y-3"
          onSubmit={(event) => {
            event.preventDefault();
            void ask(String(new FormData(event.currentTarget).get("answer")));
          }}
        >
          <TextArea
            label="What does it print?"
            name="answer"
            rows={2}
            required
            className="font-mono"
            onKeyDown={submitOnControlEnter}
            {...VERBATIM}
          />
          {reply?.verdict === "slip" && (
            <Notice tone="caution">
              <Sentence text={reply.advice} />
            </Notice>
          )}
          {error && <Notice tone="wrong">{error.message}</Notice>}
          <div className="flex flex-wrap gap-2">
            <Button type="submit" tone="primary" busy={pending && answer !== null}>
              Check
            </Button>
            <Button tone="quiet" busy={pending && answer === null} onClick={() => void ask(null)}>
              Show me
            </Button>
          </div>
        </form>
      )}
    </Card>
  );
}
