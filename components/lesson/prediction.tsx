"use client";

import { useState, type ReactNode } from "react";
import type { HighlightedCode } from "@/exercises/highlight";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { PredictionReply } from "@/server/lessons/prediction";
import { submitOnControlEnter } from "../exercise/answer-form";
import { isAnswered } from "../exercise/kinds/answers";
import { PredictionField } from "../exercise/kinds/output-field";
import { Button } from "../ui/button";
import { Code } from "../ui/code";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/prose";
import { useRequest } from "../ui/use-request";
import { Reveal } from "./reveal";

interface PredictionProps {
  url: string;
  code: HighlightedCode;
  atoms: boolean;
}

export function Prediction({ url, code, atoms }: PredictionProps): ReactNode {
  const [reply, setReply] = useState<PredictionReply | null>(null);
  const [answer, setAnswer] = useState<OutputAnswer>({ text: "", exception: null });
  const [pressed, setPressed] = useState<"check" | "show">();
  const blank = !isAnswered({ kind: "output", code: "" }, answer);
  const { send, pending, error } = useRequest();

  async function ask(button: "check" | "show"): Promise<void> {
    if (pending) return;
    setPressed(button);
    if (button === "check" && blank) return;
    setReply(
      await send<PredictionReply>("POST", url, { answer: button === "check" ? answer : null }),
    );
  }

  const revealed = reply?.verdict === "slip" ? null : reply;
  return (
    <div className="rounded-xl border bg-surface">
      <Code
        code={code}
        marked={revealed?.belief?.lines}
        className="rounded-b-none border-x-0 border-t-0"
      />
      {revealed ? (
        <Reveal code={code} answer={answer} atoms={atoms} reply={revealed} />
      ) : (
        <form
          className="space-y-3 p-3 sm:p-5"
          onSubmit={(event) => {
            event.preventDefault();
            void ask("check");
          }}
          onKeyDown={submitOnControlEnter}
        >
          <PredictionField value={answer} onChange={setAnswer} />
          {pressed === "check" && blank && (
            <Notice>Write a prediction first. A guess is fine.</Notice>
          )}
          {reply?.verdict === "slip" && (
            <Notice tone="caution">
              <Sentence text={reply.advice} />
            </Notice>
          )}
          {error && <Notice tone="wrong">{error.message}</Notice>}
          <div className="flex flex-wrap gap-2">
            <Button type="submit" tone="primary" busy={pending && pressed === "check"}>
              Check
            </Button>
            <Button
              tone="quiet"
              busy={pending && pressed === "show"}
              onClick={() => void ask("show")}
            >
              Show me
            </Button>
          </div>
        </form>
      )}
    </div>
  );
}
